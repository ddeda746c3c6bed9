import { contrastAPCA } from 'colorjs.io/fn';
import { colorOf } from './convert.ts';

/** APCA's lightness contrast: up to 106 for dark text on light, down to −108 for light on dark. */
export const apcaLc = (text: string, background: string): number =>
  contrastAPCA(colorOf(background), colorOf(text));

/** Cut towards zero, like a ratio, so that it never seems to reach a level that it misses. */
export const formatLc = (lc: number): string => String(Math.trunc(lc)).replace('-', '−');

const USES = [
  [90, 'any text, also thin or small'],
  [75, 'body text'],
  [60, 'short text, such as labels'],
  [45, 'headlines and fine icons'],
  [30, 'placeholders and solid icons'],
  [15, 'dividers only'],
] as const;

/** What APCA's guidance finds a contrast enough for. */
export function apcaAdvice(lc: number): string {
  const use = USES.find(([least]) => Math.abs(lc) >= least);
  return use ? `Enough for ${use[1]}` : 'Invisible to many people';
}
