import { capitalise, sentenceCase } from '../lib/casing.ts';
import { familyRoles, type Mode } from './roles.ts';
import type { Palette, Theme } from './types.ts';

/** The entry of a role that must be there. */
export function roleIn<Color>(roles: Readonly<Record<string, Color>>, role: string): Color {
  const color = roles[role];
  if (color === undefined) throw new Error(`The theme has no role “${role}”.`);
  return color;
}

export function paletteFor(theme: Theme, id: string, mode: Mode): Palette {
  const palette = theme.palettes.find((each) => each.id === id && each.modes.includes(mode));
  if (!palette) throw new Error(`The theme has no palette “${id}”.`);
  return palette;
}

/** A role's name for people. A custom colour's roles carry the name that the user gave. */
export function roleLabel(theme: Pick<Theme, 'families'>, role: string): string {
  for (const { id, label, kind, roles } of theme.families) {
    if (kind !== 'custom' || !roles.includes(role)) continue;
    const [main, onMain, , onContainer] = familyRoles(id);
    if (role === main) return capitalise(label);
    if (role === onMain) return `On ${label}`;
    if (role === onContainer) return `On ${label} container`;
    return capitalise(`${label} ${sentenceCase(role.slice(id.length)).trim().toLowerCase()}`);
  }
  return sentenceCase(role);
}

export const themeTitle = ({ name }: { name: string }): string => name.trim() || 'Untitled theme';

/** The theme's name as a file name without an extension: letters, digits and hyphens only. */
export function fileStem({ name }: { name: string }): string {
  const stem = (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
  // Windows keeps these names for devices.
  if (/^(?:con|prn|aux|nul|com\d|lpt\d)$/.test(stem)) return `${stem}-theme`;
  return Array.from(stem).slice(0, 50).join('') || 'theme';
}
