import { imageDimensionsFromData } from 'image-dimensions';
import { quote } from '../../lib/messages.ts';
import { checkDimensions, checkFileSize, IMAGE_FORMATS, IMAGE_LIMITS } from './limits.ts';

export type Inspected =
  | { kind: 'svg'; markup: string }
  | {
      kind: 'raster';
      /** The stored values are meant as sRGB, and a browser should not convert them. */
      isPlainSrgb: boolean;
    };

const latin1 = (bytes: Uint8Array) => String.fromCharCode(...bytes);

/**
 * Many tools write a gamma of 2.2 into a PNG and mean sRGB by it. Browsers take it at its word,
 * which shifts a brand colour by several steps, so only a real profile counts.
 */
function pngHasProfile(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let at = 8; at + 8 <= bytes.length; at += view.getUint32(at) + 12) {
    const chunk = latin1(bytes.subarray(at + 4, at + 8));
    if (chunk === 'iCCP' || chunk === 'cICP') return true;
    if (chunk === 'IDAT') break;
  }
  return false;
}

const OTHER_FORMATS: [RegExp, string][] = [
  [/^%PDF|^%!PS/, 'a PDF, EPS or Illustrator file'],
  [/^8BPS/, 'a Photoshop file'],
  [/^(?:II\*|MM.\*)/, 'a TIFF image'],
  [/^BM.{4}[^ -~]{4}/s, 'a BMP image'],
];

/** Room for an XML declaration, a licence comment and a doctype before the root. */
const SVG_PROLOGUE_BYTES = 65_536;
const PROLOGUE_PART = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>/gisy;

function decodeText(bytes: Uint8Array): string {
  const mark = latin1(bytes.subarray(0, 2));
  const encoding = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[mark];
  return new TextDecoder(encoding).decode(bytes);
}

const startsAsSvg = (text: string) => /^<(?:\w+:)?svg[\s>/]/.test(text.replace(PROLOGUE_PART, ''));

/** An SVG copied out of a web page lacks the namespaces that it needs to stand alone. */
function standalone(markup: string): string {
  const namespaces = { xmlns: '2000/svg', 'xmlns:xlink': '1999/xlink' };
  const body = markup.replace(PROLOGUE_PART, (part) => (/^<!DOCTYPE/i.test(part) ? part : ''));
  return body.replace(/<svg(?=[\s>/])[^>]*/, (root) => {
    const missing = Object.entries(namespaces)
      .filter(([name]) => !new RegExp(`\\s${name}\\s*=`).test(root))
      .map(([name, path]) => ` ${name}="http://www.w3.org/${path}"`);
    return `<svg${missing.join('')}${root.slice('<svg'.length)}`;
  });
}

/** Tells what a file is from its bytes, without decoding it. Throws with the cause of a refusal. */
export function inspectImage(name: string, bytes: Uint8Array): Inspected {
  checkFileSize(name, bytes.length);
  const refusal = (what: string) => new Error(`${quote(name)} is ${what}. Use a ${IMAGE_FORMATS}.`);
  const header = imageDimensionsFromData(bytes);
  if (header) {
    if (header.type === 'gif' || header.type === 'heic') {
      throw refusal(`a ${header.type.toUpperCase()} image`);
    }
    checkDimensions(name, header);
    return { kind: 'raster', isPlainSrgb: header.type === 'png' && !pngHasProfile(bytes) };
  }
  if (startsAsSvg(decodeText(bytes.subarray(0, SVG_PROLOGUE_BYTES)))) {
    checkFileSize(name, bytes.length, IMAGE_LIMITS.svgMegabytes);
    return { kind: 'svg', markup: standalone(decodeText(bytes)) };
  }
  const start = latin1(bytes.subarray(0, 16));
  const known = OTHER_FORMATS.find(([signature]) => signature.test(start));
  throw refusal(known?.[1] ?? 'not an image that can be read');
}
