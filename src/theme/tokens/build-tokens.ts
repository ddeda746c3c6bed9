import type { ThemeSettings } from '../settings/schema.ts';
import { buildShadows, type Shadows } from './shadows.ts';
import { buildShape, type Shape } from './shape.ts';
import { buildSpacing, type Spacing } from './spacing.ts';
import { buildStateOpacities, type StateOpacities } from './states.ts';
import { buildTypography, type Typography } from './typography.ts';

/** The parts of a theme that are not colour roles. */
export interface Tokens {
  shape: Shape;
  /** In px. */
  borderWidth: number;
  shadows: Shadows;
  spacing: Spacing;
  stateOpacities: StateOpacities;
  typography: Typography;
}

export const buildTokens = (settings: ThemeSettings): Tokens => ({
  shape: buildShape(settings.radius, settings.radii, settings.corners),
  borderWidth: settings.borderWidth,
  shadows: buildShadows(settings),
  spacing: buildSpacing(settings.spacing),
  stateOpacities: buildStateOpacities(settings.stateStrength),
  typography: buildTypography(settings),
});
