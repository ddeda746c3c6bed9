import type { ThemeSettings } from './schema.ts';

/** Kept exactly, because most styles would mute or turn these two seeds. */
export const withAccents = (accents: {
  secondary: string;
  tertiary: string;
}): Partial<ThemeSettings> => ({
  ...accents,
  exactSecondary: true,
  exactTertiary: true,
});
