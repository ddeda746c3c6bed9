import { kebabCase } from '../../../../lib/casing.ts';
import { paletteFor } from '../../../../theme/lookup.ts';
import { BRAND_ACCENTS, familyRoles, fixedRoles, textRole } from '../../../../theme/roles.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import { roleVariable } from '../../../../theme/tokens/css-variables.ts';
import { shadowColors } from '../../../../theme/tokens/shadow-colors.ts';
import { shadowColorVariable } from '../../../../theme/tokens/shadow-variables.ts';
import { SHADOW_PARTS } from '../../../../theme/tokens/shadows.ts';
import type { RoleColor, Scheme, Theme } from '../../../../theme/types.ts';
import { roleResource } from '../../apps/android/colors.ts';
import { roleAssets } from '../../apps/xcode/asset-names.ts';
import { stepVariable } from '../../web/scheme-variables.ts';
import { roundStops } from '../../writing/contents.ts';
import type { StepTable } from '../../writing/steps.ts';
import { kebabTable } from '../../writing/text.ts';
import type { AlphaColor } from '../../writing/translucent.ts';
import { dtcgColor } from '../dtcg-color.ts';
import { alias, fixedColorGroups, groupOf, stepGroup, token } from '../token-tree.ts';
import { inCss, variable, type Scope } from './variable.ts';

const srgb = (color: AlphaColor) => dtcgColor(color, 'srgb');

/** A fill is not offered for text, which leads the designer to its readable companion. */
function scopesOf({ families }: Theme): (role: string) => Scope[] {
  const textRoles = new Set([
    ...families.flatMap(({ id }) => [familyRoles(id)[1], familyRoles(id)[3], textRole(id)]),
    ...BRAND_ACCENTS.flatMap((id) => fixedRoles(id).slice(2)),
    'onSurface',
    'onSurfaceVariant',
    'onBackground',
    'inverseOnSurface',
    'inversePrimary',
  ]);
  return (role) => {
    if (role === 'shadow') return ['EFFECT_COLOR'];
    return [textRoles.has(role) ? 'TEXT_FILL' : 'FRAME_FILL', 'SHAPE_FILL', 'STROKE'];
  };
}

/** Only round tones: one that is there for a single role would crowd every picker. */
export const paletteGroups = (theme: Theme) =>
  fixedColorGroups(
    {
      ...theme,
      palettes: theme.palettes.map((palette) => ({ ...palette, stops: roundStops(palette) })),
    },
    srgb,
  );

function roleValue(theme: Theme, { mode }: Scheme, color: RoleColor) {
  const palette = color.palette === null ? null : paletteFor(theme, color.palette, mode);
  const stop = palette && roundStops(palette).find(({ name }) => name === color.stop);
  return stop ? alias('palette', kebabCase(palette.key), stop.name) : srgb(color);
}

export function schemeColorGroups(theme: Theme, scheme: Scheme, steps: StepTable) {
  const [scopes, assets] = [scopesOf(theme), roleAssets(theme)];
  const shades = shadowColors(theme.shadows, scheme);
  return {
    color: kebabTable(scheme.roles, (color, role) =>
      variable(token('color', roleValue(theme, scheme, color)), scopes(role), {
        ...inCss(roleVariable(role)),
        ANDROID: `R.color.${roleResource(role)}`,
        iOS: `Color("${assets.get(role)}")`,
      }),
    ),
    component: kebabTable<Record<string, string>, unknown>(
      componentRoles(theme.settings),
      (parts, component) =>
        kebabTable(parts, (role, part) =>
          variable(
            token('color', alias('color', kebabCase(role))),
            scopes(role),
            inCss(`--md-comp-${kebabCase(component)}-${kebabCase(part)}`),
          ),
        ),
    ),
    step: stepGroup(steps, (step, id) =>
      variable(token('color', srgb(step)), ['ALL_SCOPES'], inCss(stepVariable(id, step.name))),
    ),
    'elevation-color': groupOf(SHADOW_PARTS, (part) => [
      part,
      variable(
        token('color', srgb(shades[part])),
        ['EFFECT_COLOR'],
        inCss(shadowColorVariable(part)),
      ),
    ]),
  };
}
