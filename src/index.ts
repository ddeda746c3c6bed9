export { readTheme } from './formats/import/read-theme.ts';
export { buildTheme } from './theme/build.ts';
export { writeLink } from './theme/settings/link.ts';
export type { Swatch } from './color/rgb.ts';
export type { Level, MaterialRole, Mode, SchemeId } from './theme/roles.ts';
export type { Pin } from './theme/settings/pins.ts';
export type { ThemeSettings } from './theme/settings/schema.ts';
export type { Failure, Palette, Repair, RoleColor, Scheme, Theme } from './theme/types.ts';
