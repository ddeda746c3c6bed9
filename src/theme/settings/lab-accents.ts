import { withStrongText } from './exactness.ts';
import type { ThemeSettings } from './schema.ts';

/** The secondary and tertiary are kept exactly, because most styles would mute or turn them. */
export const withAccents = (
  settings: ThemeSettings,
  accents: { primary?: string; secondary: string; tertiary: string },
): Partial<ThemeSettings> =>
  withStrongText(settings, { ...accents, exactSecondary: true, exactTertiary: true });
