import type { ThemeSettings } from '../settings/schema.ts';
import { buildShape, type Shape } from './shape.ts';
import { buildTypography, type Typography } from './typography.ts';

/** The parts of a theme that are not colour roles. */
export interface Tokens {
  shape: Shape;
  typography: Typography;
}

export const buildTokens = (settings: ThemeSettings): Tokens => ({
  shape: buildShape(settings.radius, settings.radii),
  typography: buildTypography(settings.headingFont, settings.bodyFont, settings.typeScale),
});
