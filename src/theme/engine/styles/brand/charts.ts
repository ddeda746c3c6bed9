// The brand comes first, and takes the place of the colour most like it in one fixed family. So
// the other series hold still while a seed is dragged, and none of them is ever a muddy hue.
import { clamp } from '../../../../color/math.ts';
import { oklabOf, oklchOf } from '../../../../color/oklab.ts';
import { oklchAtTone } from '../../../../color/oklch-tone.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { keysOf } from '../../../../lib/records.ts';
import { LEAST_DISTINCT } from '../../../contrast/distinct.ts';
import { bendingRamp } from '../../../ramp.ts';
import type { Mode } from '../../../roles.ts';
import { vividnessOf } from '../../../steps/color-steps.ts';
import { chartLeaders, type ChartLeaders } from '../../../steps/chart-leaders.ts';
import { roleIn } from '../../../lookup.ts';
import type { ThemeSettings } from '../../../settings/schema.ts';
import { shifted } from '../../stages/core-ramps.ts';
import { pigmentAt, type Pigment, type Pigments } from '../../stages/pigment.ts';
import { dichromatGap, firstClear } from './apart.ts';
import { GREY_CHROMA } from '../../../steps/grey-steps.ts';

const series = (hue: number, chroma: number, light: number, dark = light) => ({
  hue,
  chroma,
  light,
  dark,
});

/** Colours that dichromats see in one hue are given different tones. */
const SERIES = {
  blue: series(262, 0.17, 47, 50),
  teal: series(182, 0.125, 65, 67),
  amber: series(78, 0.155, 78, 80),
  violet: series(303, 0.16, 60, 62),
  pink: series(2, 0.18, 52, 54),
  sky: series(232, 0.11, 77, 80),
  green: series(145, 0.14, 46, 47),
  orange: series(48, 0.16, 66, 67),
  indigo: series(283, 0.16, 31, 41),
  lime: series(125, 0.15, 86, 90),
  plum: series(340, 0.13, 33, 41),
  rose: series(355, 0.09, 82, 87),
  pine: series(205, 0.07, 38, 55),
};
type SeriesName = keyof typeof SERIES;

/** By the colour that the brand replaces: the other five, with those that suit it best first. */
const FOLLOWERS = {
  blue: ['teal', 'amber', 'violet', 'pink', 'sky'],
  teal: ['blue', 'amber', 'violet', 'pink', 'sky'],
  amber: ['blue', 'teal', 'violet', 'pink', 'sky'],
  violet: ['teal', 'amber', 'blue', 'pink', 'sky'],
  pink: ['blue', 'teal', 'amber', 'violet', 'sky'],
  sky: ['blue', 'amber', 'violet', 'teal', 'pink'],
} satisfies Partial<Record<SeriesName, SeriesName[]>>;
const EXTRAS: SeriesName[] = ['green', 'orange', 'indigo', 'lime', 'plum', 'rose', 'pine'];

function mostLike<Name extends SeriesName>(brand: Swatch, names: Name[]): Name {
  const own = oklabOf(brand);
  const gapTo = (name: Name) => {
    const { hue, chroma, light } = SERIES[name];
    const [lightness, a, b] = oklabOf(oklchAtTone(hue, chroma, light, 'srgb'));
    // Hue counts for more than lightness, so that a dark teal still replaces teal.
    return Math.hypot((own[0] - lightness) / 3, own[1] - a, own[2] - b);
  };
  return names.map((name) => ({ name, gap: gapTo(name) })).reduce((a, b) => (b.gap < a.gap ? b : a))
    .name;
}

/** What is left of the family once each of the brand's colours has replaced the one most like it. */
function seriesAfter([brand, ...others]: ChartLeaders, count: number): SeriesName[] {
  const isGrey = oklchOf(brand.color)[1] < GREY_CHROMA;
  const replaced = isGrey ? 'sky' : mostLike(brand.color, keysOf(FOLLOWERS));
  const first = others.reduce<SeriesName[]>(
    (names, { color }) => names.toSpliced(names.indexOf(mostLike(color, names)), 1),
    FOLLOWERS[replaced],
  );
  if (count <= first.length) return first.slice(0, count);
  const twin = mostLike(brand.color, EXTRAS);
  return [...first, ...EXTRAS.filter((name) => name !== twin)].slice(0, count);
}

/** In tones. So small that a series never seems to jump. */
const NUDGES = [2, -2, 4, -4];
const CLEAR_GAP = LEAST_DISTINCT.chart + 0.005;

export function brandCharts(settings: ThemeSettings, mode: Mode, fills: Pigments): Pigment[] {
  const leaders = chartLeaders(settings);
  const ramp = bendingRamp(leaders[0].color, settings.gamut);
  // A muted brand gets muted company, but a black one has no colour to be muted in.
  const share = ramp.chroma < GREY_CHROMA ? 0.9 : clamp(0.45 + vividnessOf(ramp) * 3.3, 0.7, 1.05);
  const chosen = leaders.map(({ role }): Pigment => ({ ...roleIn(fills, role), origin: 'style' }));
  for (const name of seriesAfter(leaders, settings.charts - leaders.length)) {
    const { hue, chroma, [mode]: tone } = SERIES[name];
    const own = shifted({ ...ramp, hue, chroma: chroma * share, pivot: tone }, settings);
    const gapOf = dichromatGap(chosen.map((each) => each.color));
    const tones = NUDGES.map((nudge) => tone + nudge);
    chosen.push(
      firstClear(pigmentAt(own, null, tone, 'style'), tones, (c) => gapOf(c) / CLEAR_GAP),
    );
  }
  return chosen;
}
