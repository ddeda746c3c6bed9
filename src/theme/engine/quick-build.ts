import { wideCssColor } from '../../color/notation.ts';
import type { Swatch } from '../../color/rgb.ts';
import { recordOf } from '../../lib/records.ts';
import { roleIn } from '../lookup.ts';
import type { SchemeId } from '../roles.ts';
import type { ThemeSettings } from '../settings/schema.ts';
import { buildTokens } from '../tokens/build-tokens.ts';
import type { CssVariable } from '../tokens/css-variables.ts';
import { scopeVariables } from '../tokens/scope-variables.ts';
import { buildScheme, planTheme } from './plan.ts';
import { withMaterialCache } from './styles/material-cache.ts';

export type SchemeVariables = Partial<Record<SchemeId, CssVariable[]>>;

/**
 * The variables of some schemes, exactly as `buildTheme` would lead to them, but without the other
 * schemes, the palettes and the reports. The settings must have been checked.
 */
export function quickBuild(
  settings: ThemeSettings,
  schemes: readonly SchemeId[],
  inP3: boolean,
): SchemeVariables {
  const print = (color: Swatch) => (inP3 ? wideCssColor(color) : color.hex);
  const tokens = { settings, ...buildTokens(settings) };
  return withMaterialCache(() => {
    const plan = planTheme(settings);
    return recordOf(schemes, (id) => {
      const { mode, pigments } = buildScheme(plan, id);
      const roles = recordOf(Object.keys(pigments), (role) => roleIn(pigments, role).color);
      return scopeVariables(
        tokens,
        { mode, roles: roles as Record<'primary' | 'shadow', Swatch> },
        print,
      );
    });
  });
}
