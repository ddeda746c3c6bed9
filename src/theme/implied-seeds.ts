import { toneOf } from '../color/contrast.ts';
import { wideCssColor } from '../color/notation.ts';
import { deltaEOk } from '../color/oklab.ts';
import type { Swatch } from '../color/rgb.ts';
import { planTheme } from './plan.ts';
import { rampColor, rampThrough, weightOf, withWeight } from './ramp.ts';
import { recordOf } from './records.ts';
import {
  CORE_PALETTES,
  MODES,
  STATUSES,
  type CorePalette,
  type Mode,
  type Status,
} from './roles.ts';
import type { ThemeSettings } from './settings/schema.ts';
import { seededRamps } from './steps/core-ramps.ts';
import { statusSeed } from './steps/extra-ramps.ts';
import { withMaterialCache } from './styles/material-cache.ts';
import type { CoreRamps, Seeds } from './styles/style.ts';

/** For each seed, the colour that it can be set to without changing the theme. */
export interface ImpliedSeeds extends Record<Mode, Record<CorePalette, string>> {
  status: Record<Status, string>;
}

const TRIED_TONES = [50, 46, 54, 42, 58, 38, 62, 66, 34, 70, 30, 75, 80, 85, 90];
const COMPARED_TONES = [30, 50, 70, 80, 90];

/** In ΔE OK: about one 8-bit step. */
const SAME = 0.003;

function largestChange(before: CoreRamps, after: CoreRamps): number {
  const changes = CORE_PALETTES.flatMap((palette) =>
    COMPARED_TONES.map((tone) =>
      deltaEOk(rampColor(before[palette], tone), rampColor(after[palette], tone)),
    ),
  );
  return Math.max(...changes);
}

/**
 * Styles turn and scale their seeds in many ways, so this tries seeds instead of inverting each
 * rule: first colours that look like the palette, and last the primary seed itself.
 */
function impliedSeed(palette: CorePalette, seeds: Seeds, rampsOf: (seeds: Seeds) => CoreRamps) {
  const current = rampsOf(seeds);
  const ramp = current[palette];
  const source = (palette === 'neutralVariant' && seeds.neutral) || seeds.primary;
  const unturned = { ...ramp, hue: rampThrough(source, ramp).hue };
  // A seed too close to grey would count as one, and a faint one carries its hue imprecisely.
  const stronger = [ramp, unturned].map((each) => withWeight(each, Math.max(weightOf(each), 16)));
  const tones = [...TRIED_TONES, toneOf(source.hex)];
  const candidates = [ramp, unturned, ...stronger].flatMap((each) =>
    tones.map((tone) => rampColor(each, tone)),
  );

  let best: { seed: Swatch; change: number } = { seed: source, change: Infinity };
  for (const seed of [...candidates, source]) {
    const change = largestChange(current, rampsOf({ ...seeds, [palette]: seed }));
    if (change < best.change) best = { seed, change };
    if (change <= SAME) break;
  }
  return best.seed;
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
    const { style, seeds, brand } = planTheme(inexact);
    const modes = recordOf(MODES, (mode) =>
      recordOf(CORE_PALETTES, (palette) => {
        const rampsOf = (tried: Seeds) => seededRamps(inexact, style, tried, mode);
        return wideCssColor(seeds[mode][palette] ?? impliedSeed(palette, seeds[mode], rampsOf));
      }),
    );
    return { ...modes, status: recordOf(STATUSES, (status) => statusSeed(status, brand)) };
  });
}
