import { hexFromBytes } from './rgb.ts';

/** xterm's defaults. Terminals differ in these sixteen, and agree on the other 240. */
const BASIC =
  '000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff';

/** A terminal's colour from 0 to 255: sixteen basic ones, a 6 × 6 × 6 cube, and 24 greys. */
export function terminalHex(index: number): string {
  if (index < 16) return `#${BASIC.split(' ')[index]}`;
  const grey = (index - 232) * 10 + 8;
  const level = (place: number) => {
    const step = Math.floor((index - 16) / place) % 6;
    return step && 55 + 40 * step;
  };
  return hexFromBytes(index < 232 ? [level(36), level(6), level(1)] : [grey, grey, grey]);
}

const ESCAPE =
  /^(?:\p{Cc}|\\(?:e|033|x1b|u001b))?\[(?:[01];)?(?:(3|4|9|10)([0-7])|[34]8;5;(\d+)|[34]8;2;(\d+);(\d+);(\d+))m$/u;

/** The colour of an escape sequence for text or background, such as `\e[38;5;196m`. */
export function hexFromAnsi(text: string): string | null {
  const match = ESCAPE.exec(text);
  if (!match) return null;
  const [, group, basic, index, red, green, blue] = match;
  if ([index, red, green, blue].some((byte) => Number(byte) > 255)) return null;
  if (basic) return terminalHex(Number(basic) + (Number(group) > 4 ? 8 : 0));
  return index
    ? terminalHex(Number(index))
    : hexFromBytes([Number(red), Number(green), Number(blue)]);
}
