import { capitalise } from '../../../../lib/casing.ts';
import {
  LEVELS,
  MATERIAL_ROLES,
  schemeId,
  type Level,
  type Mode,
} from '../../../../theme/roles.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { Theme } from '../../../../theme/types.ts';
import { numberedColors } from '../../writing/contents.ts';
import type { Lines } from '../../writing/text.ts';
import { argbDigits, type AlphaColor } from '../../writing/translucent.ts';
import { android } from '../painted.ts';
import { STOCK_COLORS, stockColors, type StockColor } from '../stock-colors.ts';
import { element } from './xml.ts';

const color = (name: string, value: AlphaColor) =>
  element(
    'color',
    name,
    value.opacity === undefined ? value.hex.toUpperCase() : `#${argbDigits(value)}`,
  );

const atLevel = (name: string, level: Level) =>
  level === 'standard' ? name : `${name}_${level}Contrast`;

export const roleResource = (role: string): string => `md_theme_${role}`;

export const schemeColors = (theme: Theme, mode: Mode): Lines[] =>
  LEVELS.map((level) => {
    const scheme = theme.schemes[schemeId(mode, level)];
    const stock = stockColors(android, theme, scheme);
    const buttonVeil = { hex: stock.buttonVeil.hex, opacity: theme.stateOpacities.pressed };
    return [
      Object.entries(scheme.roles).map(([role, value]) =>
        color(atLevel(roleResource(role), level), value),
      ),
      Object.entries({ ...stock, buttonVeil }).map(([name, value]) =>
        color(atLevel(`md_stock_${name}`, level), value),
      ),
    ];
  });

export const fixedColors = (theme: Theme): Lines[] => [
  Object.entries(componentRoles(theme.settings)).flatMap(([name, parts]) =>
    Object.entries(parts).map(([part, role]) =>
      element('color', `md_component_${name}_${part}`, `@color/${roleResource(role)}`),
    ),
  ),
  ...numberedColors(theme).map(({ id, steps }) =>
    steps.map((step) => color(`md_palette_${id}_${step.label}`, step)),
  ),
];

/** Where the attribute is not `color` and the role. Null where a role has none. */
const ODD_ATTRIBUTES: Record<string, string | null> = {
  background: 'android:colorBackground',
  inversePrimary: 'colorPrimaryInverse',
  inverseSurface: 'colorSurfaceInverse',
  inverseOnSurface: 'colorOnSurfaceInverse',
  dialog: 'appColorDialog',
  shadow: null,
  scrim: null,
  surfaceTint: null,
};

const roleAttribute = (role: string) => ODD_ATTRIBUTES[role] ?? `color${capitalise(role)}`;
const stockAttribute = (name: StockColor) => `appColor${capitalise(name)}`;

/** A style refers to a colour by its attribute, so that a contrast overlay can change it. */
export const roleReference = (role: string): string => `?attr/${roleAttribute(role)}`;
export const stockReference = (name: StockColor): string => `?attr/${stockAttribute(name)}`;

export const OWN_ATTRIBUTES = [roleAttribute('dialog'), ...STOCK_COLORS.map(stockAttribute)].map(
  (name) => `<attr name="${name}" format="color"/>`,
);

export function colorItems(level: Level): Lines {
  const item = (attribute: string, resource: string) =>
    element('item', attribute, `@color/${atLevel(resource, level)}`);
  return [
    [...MATERIAL_ROLES, 'dialog']
      .filter((role) => ODD_ATTRIBUTES[role] !== null)
      .map((role) => item(roleAttribute(role), roleResource(role))),
    STOCK_COLORS.map((name) => item(stockAttribute(name), `md_stock_${name}`)),
  ];
}
