import { hueDistance } from '../../color/math.ts';
import { wideCssColor } from '../../color/notation.ts';
import { deltaEOk } from '../../color/oklab.ts';
import type { Swatch } from '../../color/rgb.ts';
import { roleIn } from '../lookup.ts';
import { buildScheme, planTheme, type ThemePlan } from './plan.ts';
import { rampColor, rampThrough, hctChromaOf, withHctChroma } from '../ramp.ts';
import { recordOf } from '../../lib/records.ts';
import {
  CORE_PALETTES,
  MODES,
  STATUSES,
  type CorePalette,
  type Mode,
  type Status,
} from '../roles.ts';
import type { ThemeSettings } from '../settings/schema.ts';
import { seededRamps } from './stages/core-ramps.ts';
import { statusSeed } from './stages/extra-ramps.ts';
import { withMaterialCache } from './styles/material-cache.ts';
import { sourceSeed, type CoreRamps, type Seeds, type ToneTable } from './styles/style.ts';
import type { Ramp } from '../types.ts';

/** For each seed, the colour that it can be set to without changing the theme. */
export interface ImpliedSeeds extends Record<Mode, Record<CorePalette, string>> {
  status: Record<Status, string>;
}

/** From the middle outwards, where a colour shows its hue best. */
const TRIED_TONES = Array.from({ length: 61 }, (_, index) => index + 30).toSorted(
  (a, b) => Math.abs(a - 50) - Math.abs(b - 50),
);
const COMPARED_TONES = [30, 50, 70, 80, 90];

/** In ΔE OK: about one 8-bit step, and the most that is worth a closer look. */
const SAME = 0.005;
const CLOSE = 0.012;

/** One mode's seeds, and what the style makes of them or of others. */
interface Trial {
  seeds: Seeds;
  ramps(seeds: Seeds): CoreRamps;
  tones(ramps: CoreRamps): Readonly<ToneTable>;
}

function paletteChange(before: Ramp, after: Ramp): number {
  if (before.hue === after.hue && before.chroma === after.chroma) return 0;
  if (
    hctChromaOf(before) > 20 &&
    hctChromaOf(after) > 20 &&
    hueDistance(before.hue, after.hue) > 10
  )
    return 1;
  return Math.max(
    ...COMPARED_TONES.map((t) => deltaEOk(rampColor(before, t), rampColor(after, t))),
  );
}

/** Gives a measure of how far a seed would move the theme, roughly in ΔE OK. */
function changeMeter(palette: CorePalette, trial: Trial): (seed: Swatch) => number {
  const ramps = trial.ramps(trial.seeds);
  const tones = trial.tones(ramps);
  return (seed) => {
    const tried = trial.ramps({ ...trial.seeds, [palette]: seed });
    const change = Math.max(...CORE_PALETTES.map((id) => paletteChange(ramps[id], tried[id])));
    if (change > CLOSE) return change + 1;
    // Under the 2025 rules, a hair's change of hue can move a role by several tones.
    const shifts = Object.entries(trial.tones(tried)).map(([role, { tone }]) =>
      Math.abs(tone - roleIn(tones, role).tone),
    );
    return Math.max(change, Math.max(...shifts) / 100);
  };
}

/**
 * Styles turn and scale their seeds in many ways, so this tries seeds instead of inverting each
 * rule: colours that look like the palette, and failing those the seed that it comes from.
 */
function impliedSeed(palette: CorePalette, trials: [Trial, ...Trial[]]): Swatch {
  const [{ seeds, ramps }] = trials;
  const ramp = ramps(seeds)[palette];
  const source = palette === 'error' ? seeds.primary : sourceSeed(seeds, palette);
  const unturned = { ...ramp, hue: rampThrough(source, ramp).hue };
  // A seed too close to grey would count as one, and a faint one carries its hue imprecisely.
  const stronger = [ramp, unturned].map((each) =>
    withHctChroma(each, Math.max(hctChromaOf(each), 16)),
  );
  const meters = trials.map((trial) => changeMeter(palette, trial));
  const changeBy = (seed: Swatch) => Math.max(...meters.map((meter) => meter(seed)));

  let best = { seed: source, change: changeBy(source) };
  for (const tone of TRIED_TONES) {
    for (const each of [ramp, unturned, ...stronger]) {
      const seed = rampColor(each, tone);
      const change = changeBy(seed);
      if (change <= SAME) return seed;
      if (change < best.change) best = { seed, change };
    }
  }
  return best.seed;
}

/** A step style makes up the seeds that are not given, and shows them as they are. */
function madeSeeds(plan: ThemePlan, mode: Mode): Record<CorePalette, string> {
  const settings = {
    ...plan.settings,
    hueShift: 0,
    saturation: 100,
    swap: false,
    lightPins: [],
    darkPins: [],
  };
  const unshifted = planTheme(settings);
  const { pigments } = buildScheme(unshifted, mode);
  return recordOf(CORE_PALETTES, (palette) =>
    wideCssColor(
      pigments[palette]?.color ??
        plan.seeds[mode][palette] ??
        rampColor(unshifted.core[mode][palette], 50),
    ),
  );
}

export function impliedSeeds(settings: ThemeSettings): ImpliedSeeds {
  // Exactness waits for a seed of the palette's own, so it must not count while trying some.
  const inexact = {
    ...settings,
    exactSecondary: settings.exactSecondary && settings.secondary !== null,
    exactTertiary: settings.exactTertiary && settings.tertiary !== null,
    exactError: settings.exactError && settings.error !== null,
  };
  return withMaterialCache(() => {
    const plan = planTheme(inexact);
    const { style, seeds, brand } = plan;
    const status = recordOf(STATUSES, (id) => statusSeed(id, brand, style));
    if (!('tones' in style)) return { ...recordOf(MODES, (mode) => madeSeeds(plan, mode)), status };
    const trials = recordOf(MODES, (mode): Trial => ({
      seeds: seeds[mode],
      ramps: (tried) => seededRamps(inexact, style, tried, mode),
      tones: (ramps) =>
        style.tones({ seeds: seeds[mode], ramps, mode, level: 'standard', contrast: 0 }),
    }));
    const modes = recordOf(MODES, (mode) =>
      recordOf(CORE_PALETTES, (palette) => {
        // An ordinary seed serves dark mode too, unless that has its own.
        const alsoDark = mode === 'light' && !seeds.dark[palette] && settings.darkPrimary === null;
        const own = seeds[mode][palette];
        return wideCssColor(
          own ?? impliedSeed(palette, [trials[mode], ...(alsoDark ? [trials.dark] : [])]),
        );
      }),
    );
    return { ...modes, status };
  });
}
