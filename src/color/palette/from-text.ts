// The hash and its mapping are the figures of unmagic-color (MIT).
import { hexFromOklch } from '../fit-chroma.ts';

const GOLDEN_ANGLE = 137.508;

/** The BKDR hash of the text's UTF-8 bytes. */
export const hashOf = (text: string): number =>
  new TextEncoder()
    .encode(text.normalize())
    .reduce((hash, byte) => (Math.imul(hash, 131) + byte) >>> 0, 0);

/** The same colour for the same text, everywhere. All have one lightness, so none stands out. */
export function colorFromText(text: string): string {
  const hash = hashOf(text);
  const chroma = 0.1 + (0.08 * ((hash >> 8) & 255)) / 255;
  return hexFromOklch([0.58, chroma, (GOLDEN_ANGLE * (hash % 997)) % 360]);
}
