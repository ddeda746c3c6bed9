// The groups and names that the three token formats share. Each spells the values its own way.
import { kebabCase } from '../../../lib/casing.ts';
import { componentRoles } from '../../../theme/tokens/components.ts';
import { paletteFor } from '../../../theme/lookup.ts';
import type { RoleColor, Scheme, Theme } from '../../../theme/types.ts';
import type { NamedStep, StepTable } from '../writing/steps.ts';
import { kebabTable } from '../writing/text.ts';
import type { AlphaColor } from '../writing/translucent.ts';

export const token = ($type: string, $value: unknown) => ({ $type, $value });

export const dimension = (px: number) => ({ value: px, unit: 'px' });

export const length = (px: number) => token('dimension', dimension(px));

export const alias = (...path: string[]): string => `{${path.join('.')}}`;

/** A group with a member for each item, or nothing where there are none. */
export const groupOf = <Item>(items: readonly Item[], entry: (item: Item) => [string, unknown]) =>
  items.length > 0 ? Object.fromEntries(items.map(entry)) : undefined;

/** Terrazzo warns of every name that is not kebab case. */
const stopName = (stop: string) => stop.replace('_', '-');

export type ColorValue = (color: AlphaColor) => unknown;

export const fixedColorGroups = ({ palettes, scales }: Theme, value: ColorValue) => ({
  palette: groupOf(palettes, ({ key, stops }) => [
    kebabCase(key),
    groupOf(stops, (stop) => [stopName(stop.name), token('color', value(stop))]),
  ]),
  scale: groupOf(scales, ({ id, steps }) => [
    kebabCase(id),
    groupOf(steps, (step) => [String(step.label), token('color', value(step))]),
  ]),
});

/** Nothing, where the steps were not asked for. */
export const stepGroup = (table: StepTable, tokenOf: (step: NamedStep, id: string) => object) =>
  groupOf(Object.entries(table), ([id, steps]) => [
    id,
    groupOf(steps, (step) => [step.name, { ...tokenOf(step, id), $description: step.use }]),
  ]);

export const shapeGroup = ({ shape }: Theme, radius: (px: number) => unknown) => ({
  corner: kebabTable(shape.corners, radius),
  component: kebabTable(shape.components, radius),
});

/** A scheme's roles as aliases into the palettes. `path` leads to these groups, if they are nested. */
export function schemeGroups(theme: Theme, scheme: Scheme, value: ColorValue, path: string[] = []) {
  const roleValue = (color: RoleColor) => {
    if (color.palette === null || color.stop === null) return value(color);
    const { key } = paletteFor(theme, color.palette, scheme.mode);
    return alias('palette', kebabCase(key), stopName(color.stop));
  };
  return {
    color: kebabTable(scheme.roles, (color) => token('color', roleValue(color))),
    component: componentGroup(theme, (role) =>
      token('color', alias(...path, 'color', kebabCase(role))),
    ),
  };
}

const componentGroup = ({ settings }: Theme, tokenOf: (role: string) => unknown) =>
  kebabTable<Record<string, string>, unknown>(componentRoles(settings), (parts) =>
    kebabTable(parts, tokenOf),
  );
