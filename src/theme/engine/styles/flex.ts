import { hctOf } from '../../../color/hct.ts';
import { wrapHue } from '../../../color/math.ts';
import { recordOf } from '../../../lib/records.ts';
import { CORE_PALETTES, MATERIAL_ROLES, type CorePalette, type Mode } from '../../roles.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import type { Ramp } from '../../types.ts';
import { MODIFIERS, type StyleOf } from '../../settings/styles.ts';
import { TONE_MODIFIERS } from './flex-modifiers.ts';
import { BASE_CHROMA, PRESETS } from './flex-presets.ts';
import { baselineTones } from './material-tones.ts';
import {
  DEFAULT_ERROR,
  sourceSeed,
  type Seeds,
  type ToneStyle,
  type ToneRequest,
} from './style.ts';

/** Material's tone for a raised contrast level, unless the preset already goes further that way. */
const bolder = (preset: number, raised: number): number =>
  (raised < 50 ? preset < raised : preset > raised) ? preset : raised;

export function flexStyle(id: StyleOf<'flex'>, { modifiers }: ThemeSettings): ToneStyle {
  const preset = PRESETS[id];

  function ramp(palette: CorePalette, seeds: Seeds, mode: Mode): Ramp {
    const { fixed, least, turn } = {
      ...BASE_CHROMA[palette],
      ...preset.chroma[palette],
      ...(mode === 'dark' && preset.darkChroma?.[palette]),
    };
    const seed = palette === 'error' ? seeds.error : sourceSeed(seeds, palette);
    const key = seed ? hctOf(seed.hex) : DEFAULT_ERROR;
    const greyed = palette.startsWith('neutral') && modifiers.includes('grey-surfaces');
    return {
      space: 'hct',
      hue: wrapHue(key.hue + (seeds[palette] ? 0 : (turn ?? 0))),
      chroma: greyed ? 0 : Math.max(least ?? 0, fixed ?? key.chroma),
    };
  }

  function tones(request: ToneRequest) {
    // A preset has no contrast level, so Material's rules supply the medium and high schemes.
    const standard = baselineTones({ ...request, contrast: 0 }, true);
    const raised = request.level === 'standard' ? null : baselineTones(request, true);
    const table = recordOf(MATERIAL_ROLES, (role) => {
      const tone = preset[request.mode][role] ?? standard[role].tone;
      return raised ? bolder(tone, raised[role].tone) : tone;
    });
    for (const modifier of MODIFIERS) {
      if (modifiers.includes(modifier)) TONE_MODIFIERS[modifier]?.(table);
    }
    table.surfaceTint = table.primary;
    table.background = table.surface;
    table.onBackground = table.onSurface;
    return recordOf(MATERIAL_ROLES, (role) => ({ ...standard[role], tone: table[role] }));
  }

  return {
    ramps: (seeds, mode) => recordOf(CORE_PALETTES, (palette) => ramp(palette, seeds, mode)),
    tones,
  };
}
