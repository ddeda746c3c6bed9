// A file does not record how its colours were made, so this looks for settings that make them.
import { hctOf, hexFromHct } from '../../../../color/hct.ts';
import { clamp, hueDistance, round } from '../../../../color/math.ts';
import { deltaEOk } from '../../../../color/oklab.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { buildScheme, planTheme } from '../../../../theme/engine/plan.ts';
import { hctChromaOf } from '../../../../theme/ramp.ts';
import { CORE_PALETTES, SCHEME_IDS, SCHEMES, type CorePalette } from '../../../../theme/roles.ts';
import { LARGEST_CHROMA, type ThemeSettings } from '../../../../theme/settings/schema.ts';
import { has2025Rules, isStyleOf, STYLE_IDS } from '../../../../theme/settings/styles.ts';
import { matches, missesIn, type Targets } from '../fit-pins.ts';

type Change = Partial<ThemeSettings>;

const STYLE_CHOICES = STYLE_IDS.filter((id) => isStyleOf('material', id)).flatMap(
  (style): Change[] => (has2025Rules(style) ? [{ style }, { style, spec: '2025' }] : [{ style }]),
);
const SWITCHES: Change[] = [
  { deepOnContainer: true },
  { greys: false },
  { guard: false },
  { exact: true },
  { contrast: 0.5 },
  { contrast: 1 },
];

/** The chromas that Material's styles give their palettes. */
const USUAL_CHROMAS = [0, 2, 4, 6, 8, 10, 12, 16, 24, 32, 36, 40, 48, 84, LARGEST_CHROMA];
const HUE_STEPS = 40;
const SEEDS_TRIED = 8;
/** A change of settings has to save more than one pin. */
const LEAST_GAIN = 1.5;

/** One for each role that differs, and a little more the further off it is. */
function costOf(settings: ThemeSettings, targets: Targets): number {
  const plan = planTheme(settings);
  return [...targets]
    .flatMap(([scheme, wanted]) => missesIn(buildScheme(plan, scheme).pigments, wanted))
    .reduce((sum, { color, pigment }) => sum + 1 + 10 * deltaEOk(color, pigment.color), 0);
}

/** Rounding to a hex shifts a hue, so this takes the tone at which it shifts least. */
function seedWithHue(hue: number, chroma: number): string {
  const seeds = Array.from({ length: 21 }, (_, step) => hexFromHct(hue, chroma, 40 + step));
  const error = (hex: string) => hueDistance(hctOf(hex).hue, hue);
  return seeds.reduce((best, hex) => (error(hex) < error(best) ? hex : best));
}

/** Seeds and chromas that would put a file's colours on one palette. */
function changesTo(id: CorePalette, now: ThemeSettings, targets: Targets, isSeedFree: boolean) {
  const plan = planTheme(now);
  const samples = [...targets].flatMap(([scheme, wanted]) =>
    Object.entries(buildScheme(plan, scheme).pigments).flatMap(([role, pigment]) => {
      const color = wanted.get(role);
      return color && pigment.palette === id ? [{ color, pigment, hct: hctOf(color.hex) }] : [];
    }),
  );
  if (samples.every(({ color, pigment }) => matches(color, pigment.color))) return [];
  const ramp = roleIn(plan.ramps.light, id);
  const { hue, chroma: most } = samples.reduce((a, b) => (b.hct.chroma > a.hct.chroma ? b : a)).hct;
  const usual = USUAL_CHROMAS.filter((chroma) => chroma > most - 2).slice(0, 2);
  const ofSeed = hctOf(plan.seeds.light[id]?.hex ?? plan.seeds.light.primary.hex).chroma;
  const chromas = [...usual, round(most, 1), round(ofSeed, 2), LARGEST_CHROMA];
  const withChroma = (chroma: number): Change => ({ chroma: { ...now.chroma, [id]: chroma } });
  if (!isSeedFree) return chromas.map(withChroma);

  const step = clamp(90 / most, 2, 25) / HUE_STEPS;
  const ranked = [hctChromaOf(ramp), ...chromas]
    .flatMap((chroma) =>
      Array.from({ length: HUE_STEPS * 2 + 1 }, (_, index) => {
        const turn = (index - HUE_STEPS) * step;
        const hits = samples.filter(
          ({ color, pigment }) => hexFromHct(hue + turn, chroma, pigment.tone) === color.hex,
        );
        return { hue: hue + turn, chroma, score: hits.length - Math.abs(turn) / 100 };
      }),
    )
    .toSorted((a, b) => b.score - a.score);
  return ranked.slice(0, SEEDS_TRIED).flatMap((fit): Change[] => {
    const seed = { [id]: seedWithHue(fit.hue, Math.max(fit.chroma, 16)) };
    return [seed, { ...seed, ...withChroma(round(fit.chroma, 2)) }];
  });
}

interface Fit {
  settings: ThemeSettings;
  cost: number;
}

function bestOf(before: Fit, changes: readonly Change[], targets: Targets): Fit {
  let best = before;
  for (const change of changes) {
    if (best.cost === 0) break;
    const settings = { ...before.settings, ...change };
    const cost = costOf(settings, targets);
    if (cost < Math.min(before.cost - LEAST_GAIN, best.cost - 1e-6)) best = { settings, cost };
  }
  return best;
}

function refine(start: Fit, targets: Targets, named: ReadonlySet<string>): Fit {
  let best = start;
  const takeBest = (changes: readonly Change[]) => (best = bestOf(best, changes, targets));
  for (const change of SWITCHES) takeBest([change]);
  for (const id of CORE_PALETTES) takeBest(changesTo(id, best.settings, targets, !named.has(id)));
  for (const change of SWITCHES) takeBest([change]);
  return best;
}

/** The settings that come closest to a file's colours. The seeds that it `named` are kept. */
export function fitSeeds(base: ThemeSettings, all: Targets, named: ReadonlySet<string>) {
  const present = SCHEME_IDS.filter((id) => all.has(id));
  const standard = present.filter((id) => SCHEMES[id].level === 'standard');
  const judged = standard.length > 0 ? standard : present.slice(0, 1);
  const targets = new Map([...all].filter(([id]) => judged.includes(id)));
  const [first] = targets.values();
  // The styles that keep a seed make it the container.
  const guesses = ['primary', 'primaryContainer'].flatMap((role) => first?.get(role)?.hex ?? []);
  const primaries = named.has('primary') || guesses.length === 0 ? [base.primary] : guesses;

  // Most files are the builder's default, and need no search.
  const usual = { ...base, primary: primaries[0] ?? base.primary };
  if (costOf(usual, all) === 0) return usual;

  const starts = primaries.flatMap((primary) =>
    STYLE_CHOICES.map((style) => {
      const settings = { ...base, primary, ...style };
      return { settings, cost: costOf(settings, targets) };
    }),
  );
  const closest = starts.toSorted((a, b) => a.cost - b.cost).slice(0, 2);
  if (closest[0]?.cost === 0 && named.has('primary')) return closest[0].settings;
  const { settings } = [...new Set([...starts.slice(0, 1), ...closest])]
    .map((start) => refine(start, targets, named))
    .reduce((best, other) => (other.cost < best.cost - LEAST_GAIN ? other : best));
  if (named.has('primary') || all.size === targets.size) return settings;
  // The other contrast levels have more tones, which narrow down the hue.
  const start = { settings, cost: costOf(settings, all) };
  return bestOf(start, changesTo('primary', settings, all, true), all).settings;
}
