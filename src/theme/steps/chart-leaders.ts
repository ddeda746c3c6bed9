import { deltaEOk, oklchOf } from '../../color/oklab.ts';
import { swatchFromText } from '../../color/parse.ts';
import type { Swatch } from '../../color/rgb.ts';
import { BRAND_ACCENTS, type BrandAccent } from '../roles.ts';
import { swapped, type ThemeSettings } from '../settings/schema.ts';
import { GREY_CHROMA } from './grey-steps.ts';

/** A brand colour that is a chart series. Its light seed decides that for both modes. */
interface ChartLeader {
  role: BrandAccent;
  color: Swatch;
}
export type ChartLeaders = [ChartLeader, ...ChartLeader[]];

/** In ΔE OK. A brand colour that is nearer than this to an earlier one makes no series. */
const LEADER_GAP = 0.12;

/** The Brand style's first series: the first accent that was given, and the others unless they are grey or alike. */
export function chartLeaders(settings: ThemeSettings): ChartLeaders {
  const [first, ...others] = BRAND_ACCENTS.flatMap((role) => {
    const seed = settings[swapped(role, settings)];
    return seed ? { role, color: swatchFromText(seed, settings.gamut) } : [];
  });
  if (!first) throw new Error('A theme has a primary seed.');
  const leaders: ChartLeaders = [first];
  for (const accent of others) {
    const isApart = leaders.every(({ color }) => deltaEOk(color, accent.color) >= LEADER_GAP);
    if (isApart && oklchOf(accent.color)[1] >= GREY_CHROMA) leaders.push(accent);
  }
  return leaders;
}
