import { roleIn } from '../../lookup.ts';
import { chartRoles, familyRoles, type Mode } from '../../roles.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import type { ToneTable } from '../styles/style.ts';
import type { Family, Ramp } from '../../types.ts';
import type { ChartColor } from './charts.ts';
import { shifted } from './core-ramps.ts';
import { pigmentAt, type Pigments } from './pigment.ts';

interface StyleRolesInput {
  settings: ThemeSettings;
  mode: Mode;
  families: readonly Family[];
  ramps: Readonly<Record<string, Ramp>>;
  tones: Readonly<ToneTable>;
  charts: readonly ChartColor[];
}

/** Every role as the style has it. */
export function styleRoles({ settings, mode, families, ramps, tones, charts }: StyleRolesInput) {
  const pigments: Pigments = {};
  for (const role in tones) {
    const { palette, tone, chromaFactor } = roleIn(tones, role);
    const ramp = roleIn(ramps, palette);
    const own = chromaFactor === 1 ? ramp : { ...ramp, chroma: ramp.chroma * chromaFactor };
    pigments[role] = pigmentAt(own, palette, tone, 'style');
  }
  pigments.dialog = roleIn(pigments, 'surfaceContainerHigh');

  const errorRoles = familyRoles('error');
  for (const { id, kind } of families) {
    if (kind !== 'accent') {
      // Error is the style's own example of a colour that signals, so the others take its tones.
      familyRoles(id).forEach((role, index) => {
        const { tone } = tones[errorRoles[index] ?? 'error'];
        pigments[role] = pigmentAt(roleIn(ramps, id), id, tone, 'style');
      });
    }
  }

  const chartIds = chartRoles(charts.length);
  charts.forEach(({ hue, chromas, tones: chartTones }, index) => {
    const ramp = shifted({ space: 'hct', hue, chroma: chromas[mode] }, settings);
    pigments[chartIds[index] ?? ''] = pigmentAt(ramp, null, chartTones[mode], 'style');
  });
  return pigments;
}
