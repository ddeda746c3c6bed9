import { create, registerFormat, type Font } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { WOFF2Font } from 'fontkit/formats/WOFF2Font';
import { WOFFFont } from 'fontkit/formats/WOFFFont';
import { clamp } from '../../color/math.ts';
import { LONGEST_NAME, plainText } from '../../theme/settings/field.ts';
import { DAMAGED_FONT, type FaceDescription } from '../../theme/tokens/font-files.ts';

for (const format of [TTFFont, WOFFFont, WOFF2Font]) registerFormat(format);

/** The first four bytes of TrueType (in two spellings), OpenType, WOFF and WOFF2. */
const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'wOFF', 'wOF2'];
const COLLECTION_SIGNATURE = 'ttcf';

/** The name of one weight or slant, at the end of a family's or a file's name. */
const FACE_SUFFIX =
  /(?:[\s_-]+(?:(?:extra|ultra|semi|demi)[\s_-]?)?(?:thin|light|regular|medium|bold|black|heavy|italic|oblique|webfont)+)+$/i;

const tidy = (name: string) => plainText(name).replace(/\s+/g, ' ').trim().slice(0, LONGEST_NAME);

function familyOf(font: Font, fileName: string): string {
  // The plain family name holds only four faces, so the others add their weight to it.
  const preferred = font.getName('preferredFamily');
  const isRegularOrBold = [400, 700].includes(font['OS/2']?.usWeightClass ?? 400);
  const plain = font.familyName ?? '';
  const given = preferred ?? (isRegularOrBold ? plain : plain.replace(FACE_SUFFIX, ''));
  // A variable font may be named after its default optical size, as in "DM Sans 9pt".
  const name = tidy(font.variationAxes.wght ? given.replace(/ \d+pt$/, '') : given);
  // Foundries blank the names of their web fonts, so that these cannot be installed.
  if (/\p{L}/u.test(name) && name !== 'false') return name;
  const stem = fileName.replace(/\.\w+$/, '').replace(FACE_SUFFIX, '');
  return tidy(stem.replace(/[_-]/g, ' ')) || 'Brand font';
}

function weightOf(font: Font): string {
  const axis = font.variationAxes.wght;
  const weights = axis ? [axis.min, axis.max] : [font['OS/2']?.usWeightClass || 400];
  return weights.map((weight) => Math.round(clamp(weight, 1, 1000))).join(' ');
}

/** Many fonts fail to declare a fixed pitch, so a narrow and a wide letter are compared. */
function isMonospace(font: Font): boolean {
  const [narrow, wide] = font.glyphsForString('iW');
  return Boolean(narrow?.id && wide?.id) && narrow?.advanceWidth === wide?.advanceWidth;
}

/** Reads a font file by its content. Throws with the cause if it is not one whole font. */
export function describeFace(bytes: Uint8Array, fileName: string): FaceDescription {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (bytes.length === 0) throw new Error('The file is empty.');
  if (signature === COLLECTION_SIGNATURE)
    throw new Error('It is a collection of several fonts. Give each as a WOFF2, TTF or OTF file.');
  if (!SIGNATURES.includes(signature)) throw new Error('It is not a WOFF2, WOFF, TTF or OTF font.');
  try {
    const font = create(bytes) as Font;
    return {
      family: familyOf(font, fileName),
      weight: weightOf(font),
      style: font['OS/2']?.fsSelection.italic || font.italicAngle ? 'italic' : 'normal',
      isMonospace: isMonospace(font),
    };
  } catch (cause) {
    throw new Error(DAMAGED_FONT, { cause });
  }
}
