// Adobe Swatch Exchange. All numbers are big-endian.
import { mapTriple, round, type Triple } from '../../../../color/math.ts';
import { quote } from '../../../../lib/messages.ts';
import { hexFromRgb } from '../../../../color/rgb.ts';
import { startsWith } from '../../decode.ts';
import type { Findings } from '../../findings.ts';

const BLOCKS = { color: 0x0001, groupStart: 0xc001, groupEnd: 0xc002 };
const HEADER_LENGTH = 12;
const CHANNELS = new Map([
  ['RGB', 3],
  ['LAB', 3],
  ['CMYK', 4],
  ['GRAY', 1],
]);

const UTF16 = new TextDecoder('utf-16be');
const ASCII = new TextDecoder();

export const isAse = (bytes: Uint8Array): boolean => startsWith(bytes, [0x41, 0x53, 0x45, 0x46, 0]);

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function splitBlocks(bytes: Uint8Array, findings: Findings) {
  if (bytes.length < HEADER_LENGTH) throw new Error('The swatch file is cut short in its header.');
  const view = viewOf(bytes);
  const count = view.getUint32(8);
  const blocks: { type: number; body: Uint8Array }[] = [];
  for (let at = HEADER_LENGTH; blocks.length < count;) {
    const start = at + 6;
    const end = start > bytes.length ? Infinity : start + view.getUint32(at + 2);
    if (end > bytes.length) {
      throw new Error(`The swatch file is cut short at block ${blocks.length + 1} of ${count}.`);
    }
    findings.count(1);
    blocks.push({ type: view.getUint16(at), body: bytes.subarray(start, end) });
    at = end;
  }
  return blocks;
}

function splitName(body: Uint8Array): [name: string, rest: Uint8Array] {
  const end = body.length < 2 ? 0 : 2 + viewOf(body).getUint16(0) * 2;
  return [UTF16.decode(body.subarray(2, end)).replaceAll('\0', '').trim(), body.subarray(end)];
}

function cssOf(model: string, [first = 0, second = 0, third = 0, black = 0]: number[]): string {
  const three: Triple = [first, second, third];
  if (model === 'LAB')
    return `lab(${round(first * 100, 3)} ${round(second, 3)} ${round(third, 3)})`;
  if (model === 'GRAY') return hexFromRgb([first, first, first]);
  return hexFromRgb(model === 'RGB' ? three : mapTriple(three, (ink) => (1 - ink) * (1 - black)));
}

export function readAse(file: string, bytes: Uint8Array, findings: Findings): void {
  let group = '';
  let hasInk = false;
  splitBlocks(bytes, findings).forEach(({ type, body }, index) => {
    const [given, rest] = splitName(body);
    if (type === BLOCKS.groupStart) group = given;
    if (type === BLOCKS.groupEnd) group = '';
    if (type !== BLOCKS.color) return;
    const name = given || `Swatch ${index + 1}`;
    const model = ASCII.decode(rest.subarray(0, 4)).trim().toUpperCase();
    const length = CHANNELS.get(model);
    if (!length) return findings.skip(name, `The colour model ${quote(model)} is not known.`);
    if (rest.length < 4 + length * 4) return findings.skip(name, 'Its channels are cut short.');
    const channels = Array.from({ length }, (_, at) => viewOf(rest).getFloat32(4 + at * 4));
    const [least, most] = model === 'LAB' ? [-200, 200] : [-0.001, 1.001];
    if (!channels.every((channel) => channel >= least && channel <= most)) {
      return findings.skip(name, 'Its channels are out of range.');
    }
    hasInk ||= model === 'CMYK';
    findings.addColor({ file, group }, name, cssOf(model, channels));
  });
  findings.formats.add('Adobe swatches');
  if (hasInk) {
    findings.notes.push(
      'CMYK swatches were converted with no print profile, so they look brighter than in print.',
    );
  }
}
