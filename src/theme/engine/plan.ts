import { sentenceCase } from '../../lib/casing.ts';
import { identify } from '../identifiers.ts';
import { roleIn } from '../lookup.ts';
import { recordOf } from '../../lib/records.ts';
import { ACCENTS, MODES, SCHEMES, STATUSES, type SchemeId } from '../roles.ts';
import type { ThemeSettings } from '../settings/schema.ts';
import { chartColors } from './stages/charts.ts';
import { seededRamps, transformedRamps } from './stages/core-ramps.ts';
import { extraRamps } from './stages/extra-ramps.ts';
import { resolvePins, withStrongText } from './stages/pins.ts';
import { seedsFor } from './stages/seeds.ts';
import { settleScheme, type SettledScheme } from './stages/settle.ts';
import { styleRoles } from './stages/style-roles.ts';
import { withSurfaceEffects } from './stages/surfaces.ts';
import { isStyleOf } from '../settings/styles.ts';
import { styleFor } from './styles/index.ts';
import type { Family, Ramp } from '../types.ts';

/** Seeds → palettes: all that the six schemes have in common. */
export function planTheme(settings: ThemeSettings) {
  const style = styleFor(settings);
  const named = identify(settings);
  const seeds = recordOf(MODES, (mode) => seedsFor(settings, mode));
  const seeded = recordOf(MODES, (mode) => seededRamps(settings, style, seeds[mode], mode));
  const core = recordOf(MODES, (mode) => transformedRamps(seeded[mode], settings));
  // Status and chart colours are chosen before the hue and saturation shifts, and then share them.
  const brand = transformedRamps(seeded.light, { ...settings, hueShift: 0, saturation: 100 });
  const extras = extraRamps(settings, named.custom, brand);

  const families: Family[] = [
    ...ACCENTS.map((id) => ({ id, label: sentenceCase(id), kind: 'accent' as const })),
    ...STATUSES.map((id) => ({ id, label: sentenceCase(id), kind: 'status' as const })),
  ];
  for (const { id, name } of named.custom) {
    if (families.some((family) => family.id === id)) continue;
    families.push({ id, label: name.trim() || sentenceCase(id), kind: 'custom' });
  }

  return {
    settings,
    style,
    named,
    families,
    seeds,
    brand,
    core,
    ramps: recordOf(MODES, (mode): Record<string, Ramp> => ({ ...core[mode], ...extras })),
    charts: chartColors(brand.primary, settings.charts),
  };
}

export type ThemePlan = ReturnType<typeof planTheme>;

/** Palettes → roles → surface effects → pins → contrast guard, for one scheme. */
export function buildScheme(plan: ThemePlan, id: SchemeId): SettledScheme {
  const { settings, families, charts } = plan;
  const { mode, level } = SCHEMES[id];
  const standard = isStyleOf('flex', settings.style) ? 0 : settings.contrast;
  const contrast = { standard, medium: 0.5, high: 1 }[level];
  const ramps = plan.ramps[mode];

  const seeds = plan.seeds[mode];
  const tones = plan.style.tones({ seeds, ramps: plan.core[mode], mode, level, contrast });
  const styled = styleRoles({ settings, mode, families, ramps, tones, charts });
  const pins = resolvePins(settings, plan.named.custom, id, ramps, styled);
  const tint = (accent: string) => {
    const role = pins.followers.get(accent)?.leader ?? accent;
    return (pins.values[role] ?? roleIn(styled, role)).color;
  };
  const tints = { primary: tint('primary'), tertiary: tint('tertiary') };
  const blended = withSurfaceEffects(styled, settings, mode, tints);
  const lettered = settings.strongText ? withStrongText(blended, pins, families) : blended;
  return settleScheme({ id, mode, level, contrast }, lettered, pins, families, settings.guard);
}
