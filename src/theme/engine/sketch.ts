import { roleIn } from '../lookup.ts';
import { buildScheme, planTheme } from './plan.ts';
import { recordOf } from '../../lib/records.ts';
import { MODES, type Mode } from '../roles.ts';
import type { ThemeSettings } from '../settings/schema.ts';
import { withMaterialCache } from './styles/material-cache.ts';

const SKETCHED_ROLES = [
  'primary',
  'onPrimary',
  'primaryContainer',
  'secondary',
  'secondaryContainer',
  'tertiary',
  'tertiaryContainer',
  'surface',
  'surfaceContainer',
  'onSurface',
  'outlineVariant',
  'background',
  'surfaceContainerLowest',
] as const;

/** A few hex values of each standard scheme: enough to draw a thumbnail. */
export type Sketch = Record<Mode, Record<(typeof SKETCHED_ROLES)[number], string>>;

export function sketchTheme(settings: ThemeSettings): Sketch {
  return withMaterialCache(() => {
    const plan = planTheme(settings);
    return recordOf(MODES, (mode) => {
      const { pigments } = buildScheme(plan, mode);
      return recordOf(SKETCHED_ROLES, (role) => roleIn(pigments, role).color.hex);
    });
  });
}
