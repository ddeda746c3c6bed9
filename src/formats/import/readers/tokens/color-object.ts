import { clamp, mapTriple, round, type Triple } from '../../../../color/math.ts';
import { quote } from '../../../../lib/messages.ts';
import { alphaDigits, hexFromRgb } from '../../../../color/rgb.ts';
import { isRecord } from '../../../../lib/records.ts';
import { itemsOf, textOf, type JsonObject } from '../../json.ts';

const FUNCTION_SPACES = ['lab', 'lch', 'oklab', 'oklch'];
const PERCENT_SPACES = ['hsl', 'hwb'];
const RGB_SPACES = ['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020'];
const SPACES = [...FUNCTION_SPACES, ...PERCENT_SPACES, ...RGB_SPACES, 'xyz-d65', 'xyz-d50'];

/** A little past 1 is a colour just outside the gamut; far past it is a channel counted to 255. */
const LARGEST_CHANNEL = 1.5;

export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  const text = textOf(value)?.toLowerCase();
  if (value === null || text === 'none') return 0;
  return text ? Number(text) : Number.NaN;
}

export const isColorObject = (value: unknown): value is JsonObject =>
  isRecord(value) && ('colorSpace' in value || ('r' in value && 'g' in value && 'b' in value));

function cssOf(space: string, components: Triple, alpha: number): string {
  const tail = alpha === 1 ? '' : ` / ${round(alpha, 4)}`;
  const [first, second, third] = mapTriple(components, (value) => round(value, 6));
  if (FUNCTION_SPACES.includes(space)) return `${space}(${first} ${second} ${third}${tail})`;
  if (PERCENT_SPACES.includes(space)) return `${space}(${first} ${second}% ${third}%${tail})`;
  // Eight-bit values come with the noise of 32-bit floats, or rounded to a few digits.
  const bytes = mapTriple(components, (channel) => clamp(Math.round(channel * 255), 0, 255));
  const isBytes = components.every((value, at) => Math.abs(value * 255 - (bytes[at] ?? 0)) < 0.15);
  if (space !== 'srgb' || !isBytes) return `color(${space} ${first} ${second} ${third}${tail})`;
  return tail ? `rgb(${bytes.join(' ')}${tail})` : hexFromRgb(components);
}

/** The CSS for a DTCG colour object, or for Figma's `{ r, g, b, a }`. Throws with the cause. */
export function cssFromObject(color: JsonObject): string {
  const isFigma = 'r' in color;
  const space = isFigma ? 'srgb' : (textOf(color.colorSpace)?.toLowerCase() ?? '');
  const given = isFigma
    ? [color.r ?? '', color.g ?? '', color.b ?? '']
    : itemsOf(color.components ?? color.channels);
  const alpha = numberOf(color.alpha ?? color.a ?? 1);
  if (!(alpha >= 0 && alpha <= 1)) throw new Error('Its alpha must be a number from 0 to 1.');

  const hex = textOf(color.hex);
  if (hex && (given.length === 0 || !SPACES.includes(space))) {
    return alpha === 1 ? hex : hex.slice(0, 7) + alphaDigits(alpha);
  }
  if (!SPACES.includes(space)) throw new Error(`The colour space ${quote(space)} is not known.`);
  const components: Triple = [numberOf(given[0]), numberOf(given[1]), numberOf(given[2])];
  if (given.length !== 3 || !components.every(Number.isFinite)) {
    throw new Error('A colour needs three components, each a number or “none”.');
  }
  const isFraction = (value: number) => Math.abs(value) <= LARGEST_CHANNEL;
  if (RGB_SPACES.includes(space) && !components.every(isFraction)) {
    throw new Error(`Components in ${space} must be from 0 to 1.`);
  }
  if (space.startsWith('ok') && !isFraction(components[0])) {
    throw new Error(`Lightness in ${space} must be from 0 to 1.`);
  }
  return cssOf(space, components, alpha);
}
