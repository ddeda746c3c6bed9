import { sentenceCase } from '../../lib/casing.ts';
import { darkPaletteKey } from '../identifiers.ts';
import { buildGradient, buildScale } from '../tokens/lab-tokens.ts';
import { roleIn } from '../lookup.ts';
import { buildScheme, planTheme, type ThemePlan } from './plan.ts';
import { recordOf } from '../../lib/records.ts';
import { chartRoles, SCHEME_IDS, type Mode } from '../roles.ts';
import { checkSettings } from '../settings/restore.ts';
import type { ThemeSettings } from '../settings/schema.ts';
import { buildTokens } from '../tokens/build-tokens.ts';
import { standardStops, stopFor } from './stages/palettes.ts';
import type { SettledScheme } from './stages/settle.ts';
import { withMaterialCache } from './styles/material-cache.ts';
import type { Palette, Ramp, RoleColor, Scheme, Theme } from '../types.ts';
import { roleOrder } from './families.ts';

const sameRamp = (a: Ramp, b: Ramp) => JSON.stringify(a) === JSON.stringify(b);

/** One palette for each colour, or two where light and dark differ. */
function palettesOf({ ramps, families }: ThemePlan): Palette[] {
  return Object.entries(ramps.light).flatMap(([id, light]) => {
    const dark = roleIn(ramps.dark, id);
    const label = families.find((family) => family.id === id)?.label ?? sentenceCase(id);
    const palette = (key: string, modes: Mode[], ramp: Ramp): Palette => ({
      id,
      key,
      label,
      modes,
      ramp,
      stops: standardStops(ramp),
    });
    if (sameRamp(light, dark)) return [palette(id, ['light', 'dark'], light)];
    return [palette(id, ['light'], light), palette(darkPaletteKey(id), ['dark'], dark)];
  });
}

/** Turns pigments into plain data, and enters each role's colour in its palette. */
function publishScheme(
  settled: SettledScheme,
  order: readonly string[],
  palettes: readonly Palette[],
): Scheme {
  const { id, mode, level, contrast, pigments, follows } = settled;
  const ownPalettes = new Map(palettes.filter((p) => p.modes.includes(mode)).map((p) => [p.id, p]));
  const roles: Record<string, RoleColor> = {};
  for (const role of order) {
    const pigment = pigments[role];
    if (!pigment) continue;
    const { color, origin, tone, palette } = pigment;
    const home = ownPalettes.get(palette ?? '');
    const stop = home ? stopFor(home, pigment) : null;
    const published: RoleColor = { hex: color.hex, origin, tone, palette, stop };
    if (color.p3) published.p3 = color.p3;
    if (follows.has(role)) published.follows = follows.get(role);
    roles[role] = published;
  }
  return { id, mode, level, contrast, roles: roles as Scheme['roles'] };
}

/** Derives a whole theme. Settings left out take their defaults; a bad one throws, by name. */
export function buildTheme(given: Partial<ThemeSettings>): Theme {
  const settings = checkSettings(given);
  return withMaterialCache(() => {
    const plan = planTheme(settings);
    const palettes = palettesOf(plan);
    const order = roleOrder(plan.families, settings.charts);
    const settled = recordOf(SCHEME_IDS, (id) => buildScheme(plan, id));
    return {
      settings,
      families: plan.families,
      palettes,
      schemes: recordOf(SCHEME_IDS, (id) => publishScheme(settled[id], order, palettes)),
      charts: chartRoles(settings.charts),
      repairs: SCHEME_IDS.flatMap((id) => settled[id].repairs),
      failures: SCHEME_IDS.flatMap((id) => settled[id].failures),
      ...buildTokens(settings),
      scales: plan.named.scales.map(buildScale),
      gradients: plan.named.gradients.map(buildGradient),
    };
  });
}
