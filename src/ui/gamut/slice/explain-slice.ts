import { GAMUT_LABELS } from '../../../color/solid/gamuts.ts';
import { SPACES } from '../../../color/solid/spaces.ts';
import {
  fullChromaTones,
  gamutOfRamp,
  pathPoint,
  type PathPoint,
} from '../../../theme/ramp-path.ts';
import type { Ramp } from '../../../theme/types.ts';

export const chromaText = (ramp: Ramp, chroma = ramp.chroma): string =>
  chroma.toFixed(SPACES[ramp.space].digits);

export function explainPalette(ramp: Ramp, path: readonly PathPoint[]): string {
  if (ramp.chroma === 0) return 'This palette asks for no chroma, so it is grey at every tone.';
  const gamut = GAMUT_LABELS[gamutOfRamp(ramp)];
  const asks = `The palette asks for chroma ${chromaText(ramp)}`;
  const full = fullChromaTones(ramp, path);
  if (full) {
    const tones = full[0] === full[1] ? `at tone ${full[0]}` : `from tone ${full.join(' to ')}`;
    return `${asks} and gets it ${tones}. Lighter and darker tones meet the edge of ${gamut}, and give up chroma to keep their contrast.`;
  }
  const peak = path.reduce((best, point) => (point.chroma > best.chroma ? point : best));
  return `${asks}, and at this hue no whole tone gets that much. They all run along the edge of ${gamut}, which gives tone ${peak.tone} the most: ${chromaText(ramp, peak.chroma)}.`;
}

export function explainTone(ramp: Ramp, tone: number): string {
  const gamut = gamutOfRamp(ramp);
  const { chroma } = pathPoint(ramp, tone);
  const [asked, reached] = [chromaText(ramp), chromaText(ramp, chroma)];
  if (asked === reached) return `Tone ${tone} gets all the chroma that it asks for: ${asked}.`;
  if (tone % 100 === 0)
    return `Tone ${tone} is ${tone ? 'white' : 'black'}, whatever is asked for.`;
  const lost = `Tone ${tone} asks for chroma ${asked} and gets ${reached}: ${GAMUT_LABELS[gamut]} has nothing more colourful at this hue and tone.`;
  const wider = gamut === 'srgb' ? 'p3' : 'rec2020';
  const there = chromaText(ramp, pathPoint(ramp, tone, wider).chroma);
  return there === reached ? lost : `${lost} ${GAMUT_LABELS[wider]} would give it ${there}.`;
}
