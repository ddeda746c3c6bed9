import { roleLabel } from '../../../theme/lookup.ts';
import { SCHEMES } from '../../../theme/roles.ts';
import type { Theme } from '../../../theme/types.ts';
import { numberedColors, schemesOf } from '../writing/contents.ts';
import { distinctNames } from '../writing/names.ts';

export interface SwatchGroup {
  name: string;
  swatches: { name: string; hex: string }[];
}

/** Each role's name for people. Of two alike, a built-in role keeps the plain one. */
export function roleNames(theme: Theme): Record<string, string> {
  const distinct = distinctNames();
  const roles = Object.keys(theme.schemes.light.roles);
  const isBuiltIn = (role: string) => roleLabel(theme, role) === roleLabel({ families: [] }, role);
  const ordered = [...roles.filter(isBuiltIn), ...roles.filter((role) => !isBuiltIn(role))];
  return Object.fromEntries(ordered.map((role) => [role, distinct(roleLabel(theme, role))]));
}

/** Swatch panels are flat and merge swatches of one name, so every name holds its group's. */
export function swatchGroups(theme: Theme, contrastLevels: boolean): SwatchGroup[] {
  const names = roleNames(theme);
  const [groupName, swatchName] = [distinctNames(), distinctNames()];
  const group = (wanted: string, colors: [label: string, hex: string][]): SwatchGroup => {
    const name = groupName(wanted);
    const swatches = colors.map(([label, hex]) => ({
      name: swatchName(`${name} / ${label}`),
      hex,
    }));
    return { name, swatches };
  };
  return [
    ...schemesOf(theme, contrastLevels).map(({ id, roles }) =>
      group(
        SCHEMES[id].label,
        Object.entries(roles).map(([role, { hex }]) => [names[role] ?? role, hex]),
      ),
    ),
    ...numberedColors(theme).map(({ name, steps }) =>
      group(
        name,
        steps.map(({ label, hex }) => [String(label), hex]),
      ),
    ),
  ];
}
