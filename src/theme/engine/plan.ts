import { identify } from '../identifiers.ts';
import { roleIn } from '../lookup.ts';
import { recordOf } from '../../lib/records.ts';
import { MODES, SCHEMES, type SchemeId } from '../roles.ts';
import type { ThemeSettings } from '../settings/schema.ts';
import { chartColors } from './stages/charts.ts';
import { seededRamps, transformedRamps } from './stages/core-ramps.ts';
import { extraRamps } from './stages/extra-ramps.ts';
import { resolvePins, strongLabel, withLabels } from './stages/pins.ts';
import { seedsFor } from './stages/seeds.ts';
import { settleScheme, type SchemeHead, type SettledScheme } from './stages/settle.ts';
import { styleRoles } from './stages/style-roles.ts';
import { withSurfaceEffects } from './stages/surfaces.ts';
import { isStyleOf } from '../settings/styles.ts';
import { styleFor } from './styles/index.ts';
import type { Ramp } from '../types.ts';
import { textTarget } from '../contrast/pairs.ts';
import { familiesOf } from './families.ts';
import { withPage } from './stages/page.ts';
import { companionsOf } from './stages/companions.ts';
import type { Pigment, Pigments } from './stages/pigment.ts';

/** Seeds → palettes: all that the six schemes have in common. */
export function planTheme(settings: ThemeSettings) {
  const style = styleFor(settings);
  const named = identify(settings);
  const seeds = recordOf(MODES, (mode) => seedsFor(settings, mode));
  const seeded = recordOf(MODES, (mode) => seededRamps(settings, style, seeds[mode], mode));
  const core = recordOf(MODES, (mode) => transformedRamps(seeded[mode], settings));
  // Status and chart colours are chosen before the hue and saturation shifts, and then share them.
  const brand = transformedRamps(seeded.light, { ...settings, hueShift: 0, saturation: 100 });
  const extras = extraRamps(settings, named.custom, brand, style);

  const families = familiesOf(named.custom);

  return {
    settings,
    style,
    named,
    families,
    seeds,
    brand,
    core,
    ramps: recordOf(MODES, (mode): Record<string, Ramp> => ({ ...core[mode], ...extras })),
  };
}

export type ThemePlan = ReturnType<typeof planTheme>;

/** A scheme's roles as the style has them, on the chosen page. */
function styledRoles(plan: ThemePlan, head: SchemeHead): Pigments {
  const { settings, families, style } = plan;
  const { mode } = head;
  const ramps = plan.ramps[mode];
  if ('roles' in style) {
    return style.roles({ ...head, settings, families, ramps, custom: plan.named.custom });
  }
  const tones = style.tones({ ...head, seeds: plan.seeds[mode], ramps: plan.core[mode] });
  const charts = chartColors(plan.brand.primary, settings.charts);
  const roles = styleRoles({ settings, mode, families, ramps, tones, charts });
  return withPage(roles, settings, mode, families);
}

/** Palettes → roles → surface effects → pins → contrast guard → companions, for one scheme. */
export function buildScheme(plan: ThemePlan, id: SchemeId): SettledScheme {
  const { settings, families, style } = plan;
  const { mode, level } = SCHEMES[id];
  const standard = isStyleOf('flex', settings.style) ? 0 : settings.contrast;
  const contrast = { standard, medium: Math.max(0.5, standard), high: 1 }[level];
  const head = { id, mode, level, contrast };

  const styled = styledRoles(plan, head);
  // A pin may name a companion, which holds its family's colour until it is made.
  for (const family of families) {
    const standIn: Pigment = { ...roleIn(styled, family.id), origin: 'companion' };
    for (const role of companionsOf(family)) styled[role] ??= standIn;
  }
  const pins = resolvePins(settings, plan.named.custom, id, plan.ramps[mode], styled);
  const withPins = (role: string) => {
    const leader = pins.followers.get(role)?.leader ?? role;
    return pins.values[leader] ?? roleIn(styled, leader);
  };
  const tints = { primary: withPins('primary').color, tertiary: withPins('tertiary').color };
  let pigments = withSurfaceEffects(styled, settings, mode, tints);
  if ('labelOn' in style) {
    pigments = withLabels(pigments, families, withPins, (fill) =>
      style.labelOn(fill, textTarget(head)),
    );
  } else if (settings.strongText) {
    pigments = withLabels(pigments, families, (role) => pins.values[role], strongLabel);
  }
  return settleScheme(head, pigments, pins, families, settings.guard);
}
