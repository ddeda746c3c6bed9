import { round } from '../../../color/math.ts';
import { sameSwatch, type Swatch } from '../../../color/rgb.ts';
import { rampColor } from '../../ramp.ts';
import type { Palette, PaletteStop, Ramp } from '../../types.ts';
import type { Pigment } from './pigment.ts';

/** The tones of Material Theme Builder's palettes. */
const STANDARD_TONES = [0, 5, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 95, 98, 99, 100];

function stopOf(name: string, tone: number, standard: boolean, { hex, p3 }: Swatch): PaletteStop {
  return p3 ? { name, tone, standard, hex, p3 } : { name, tone, standard, hex };
}

export const standardStops = (ramp: Ramp): PaletteStop[] =>
  STANDARD_TONES.map((tone) => stopOf(String(tone), tone, true, rampColor(ramp, tone)));

/**
 * The name of the stop that holds a role's very colour, added to the palette if need be. So every
 * role can be exported as an alias, even one between two tones or with extra chroma.
 */
export function stopFor({ stops, ramp }: Palette, pigment: Pigment): string {
  const tone = round(pigment.tone, 1);
  const known = stops.find(
    (stop) => Math.abs(stop.tone - tone) < 0.5 && sameSwatch(stop, pigment.color),
  );
  if (known) return known.name;

  const richness = Math.sign(pigment.ramp.chroma - ramp.chroma);
  // Token names cannot hold a full stop.
  const base = String(tone).replace('.', '_') + (['-soft', '', '-rich'][richness + 1] ?? '');
  const twins = stops.filter(
    (stop) => stop.tone === tone && stop.name.replace(/-[b-z]$/, '') === base,
  ).length;
  const name = twins === 0 ? base : `${base}-${String.fromCharCode(97 + twins)}`;
  const after = stops.findIndex((stop) => stop.tone > tone);
  stops.splice(after < 0 ? stops.length : after, 0, stopOf(name, tone, false, pigment.color));
  return name;
}
