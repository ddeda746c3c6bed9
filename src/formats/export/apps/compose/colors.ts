import { capitalise } from '../../../../lib/casing.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { familyRoles, MATERIAL_ROLES, stateRoles, textRole } from '../../../../theme/roles.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { schemesOf } from '../../writing/contents.ts';
import { argbLiteral, spaced, type Lines } from '../../writing/text.ts';
import { compose } from '../painted.ts';
import { STOCK_COLORS, stockColors } from '../stock-colors.ts';
import { dataClass, kotlinBlock, kotlinCall } from './kotlin.ts';

const FAMILY_PARTS = [
  'color',
  'onColor',
  'container',
  'onContainer',
  'text',
  'hover',
  'pressed',
  'containerHover',
  'border',
];
const rolesOf = (family: string) => [
  ...familyRoles(family),
  textRole(family),
  ...stateRoles(family),
];

const colors = ({ roles }: Scheme, ids: string[], names = ids) =>
  ids.map((role, index) => `${names[index]} = ${argbLiteral(roleIn(roles, role))},`);

const typed = (names: readonly string[], type = 'Color') => names.map((name) => `${name}: ${type}`);

const componentColors = ({ settings, families }: Theme, schemeRoles: string[]): Lines =>
  Object.entries(componentRoles(settings)).flatMap(([component, parts]) =>
    Object.entries(parts).map(([part, role]) => {
      const source = schemeRoles.includes(role)
        ? 'MaterialTheme.colorScheme'
        : 'LocalExtraColors.current';
      // A custom colour named “Primary hover” serves as that state, and is a whole family.
      const isFamily = families.some(({ id, kind }) => id === role && kind !== 'accent');
      return [
        `val ${component}${capitalise(part)}: Color`,
        `    @Composable get() = ${source}.${role}${isFamily ? '.color' : ''}`,
      ];
    }),
  );

export function colorObjects(theme: Theme, fixedRoles: boolean): Lines[] {
  const schemeRoles: string[] = MATERIAL_ROLES.filter(
    (role) => role !== 'shadow' && (fixedRoles || !role.includes('Fixed')),
  );
  // A JVM constructor takes 127 colours at most, so each family's travel as one.
  const families = theme.families.filter(({ kind }) => kind !== 'accent').map(({ id }) => id);
  const placed = new Set([...schemeRoles, ...families.flatMap(rolesOf)]);
  const singles = Object.keys(theme.schemes.light.roles).filter((role) => !placed.has(role));
  const eachScheme = (
    head: string,
    typeOf: (scheme: Scheme) => string,
    argumentsOf: (scheme: Scheme) => Lines,
  ) =>
    kotlinBlock(
      head,
      spaced(
        schemesOf(theme).map((scheme) =>
          kotlinCall(`val ${scheme.id} = ${typeOf(scheme)}(`, argumentsOf(scheme)),
        ),
      ),
    );
  return [
    eachScheme(
      'object AppColorSchemes',
      ({ mode }) => `${mode}ColorScheme`,
      (scheme) => colors(scheme, schemeRoles),
    ),
    dataClass('ColorFamily', typed(FAMILY_PARTS)),
    dataClass('ExtraColors', [...typed(families, 'ColorFamily'), ...typed(singles)]),
    eachScheme(
      'object AppExtraColors',
      () => 'ExtraColors',
      (scheme) => [
        families.map((id) =>
          kotlinCall(`${id} = ColorFamily(`, colors(scheme, rolesOf(id), FAMILY_PARTS), '),'),
        ),
        colors(scheme, singles),
      ],
    ),
    'val LocalExtraColors = staticCompositionLocalOf { AppExtraColors.light }',
    [
      '/** What stock components take in place of a role that could not be read there. */',
      dataClass('StockColors', typed(STOCK_COLORS)),
    ],
    eachScheme(
      'object AppStockColors',
      () => 'StockColors',
      (scheme) =>
        Object.entries(stockColors(compose, theme, scheme)).map(
          ([name, color]) => `${name} = ${argbLiteral(color)},`,
        ),
    ),
    'val LocalStockColors = staticCompositionLocalOf { AppStockColors.light }',
    kotlinBlock('object AppComponentColors', componentColors(theme, schemeRoles)),
  ];
}
