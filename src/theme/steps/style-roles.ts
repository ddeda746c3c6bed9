import { roleIn } from '../lookup.ts';
import { chartRoles, familyRoles, textRole, type Mode } from '../roles.ts';
import type { ThemeSettings } from '../settings/schema.ts';
import type { ToneTable } from '../styles/style.ts';
import type { Family, Ramp } from '../types.ts';
import type { ChartColor } from './charts.ts';
import { shifted } from './core-ramps.ts';
import { draftAt, type Drafts } from './draft.ts';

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
  const drafts: Drafts = {};
  for (const role in tones) {
    const { palette, tone, chromaFactor } = roleIn(tones, role);
    const ramp = roleIn(ramps, palette);
    const own = chromaFactor === 1 ? ramp : { ...ramp, chroma: ramp.chroma * chromaFactor };
    drafts[role] = draftAt(own, palette, tone, 'style');
  }
  drafts.dialog = roleIn(drafts, 'surfaceContainerHigh');

  const errorRoles = familyRoles('error');
  for (const { id, kind } of families) {
    if (kind !== 'accent') {
      // Error is the style's own example of a colour that signals, so the others take its tones.
      familyRoles(id).forEach((role, index) => {
        const { tone } = tones[errorRoles[index] ?? 'error'];
        drafts[role] = draftAt(roleIn(ramps, id), id, tone, 'style');
      });
    }
    drafts[textRole(id)] = roleIn(drafts, id);
  }

  const chartIds = chartRoles(charts.length);
  charts.forEach(({ hue, chromas, tones: chartTones }, index) => {
    const ramp = shifted({ space: 'hct', hue, chroma: chromas[mode] }, settings);
    drafts[chartIds[index] ?? ''] = draftAt(ramp, null, chartTones[mode], 'style');
  });
  return drafts;
}
