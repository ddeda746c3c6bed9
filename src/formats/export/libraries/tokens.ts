// The parts of a theme, other than its slots, that several libraries take in the same way.
import { contrastRatio } from '../../../color/contrast.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { roleIn } from '../../../theme/lookup.ts';
import type { Mode } from '../../../theme/roles.ts';
import { componentRoles } from '../../../theme/tokens/components.ts';
import { cssFontStack, rem, type CssVariable } from '../../../theme/tokens/css-variables.ts';
import { paintedLayers, shadowColors } from '../../../theme/tokens/shadow-colors.ts';
import { cssShadow, cssShadowColor } from '../../../theme/tokens/shadow-variables.ts';
import { SHADOW_PARTS, type Elevation, type ShadowLayer } from '../../../theme/tokens/shadows.ts';
import type { Family, Theme } from '../../../theme/types.ts';
import { STOCK_SIZES, tailwindShadows } from '../web/tailwind/shadows.ts';

/** The roles of cards and of menus. Material's filled cards are darker than a web library expects. */
export function panelRoles({ settings }: Theme): { card: string; menu: string } {
  if (settings.cards === 'filled') return { card: 'surfaceContainerLow', menu: 'surfaceContainer' };
  return { card: componentRoles(settings).card.color, menu: 'dialog' };
}

/** True for a fill so like the page, in either mode, that its buttons need an edge to be seen. */
export const isLostOnPage = ({ schemes }: Theme, role = 'primary'): boolean =>
  [schemes.light, schemes.dark].some(
    ({ roles }) => contrastRatio(roleIn(roles, role), roles.background) < 1.3,
  );

/** The mark keeps a colour named “Center” or “Link” from taking a name that the library uses. */
export const markedName = ({ id, kind }: Family): string =>
  (kind === 'custom' ? 'custom-' : '') + kebabCase(id);

/** The library's names for its own families, and then ours for the rest, each with our id. */
export const withOtherFamilies = ({ families }: Theme, own: Record<string, string>) => [
  ...Object.entries(own),
  ...families
    .filter(({ id }) => !Object.values(own).includes(id))
    .map((family): [string, string] => [markedName(family), family.id]),
];

export const fontStacks = ({ typography }: Theme) => ({
  body: cssFontStack(typography.body.stack),
  heading: cssFontStack(typography.heading.stack),
  mono: cssFontStack(typography.mono.stack),
});

/** The weight and the letter spacing of headings, for libraries that have one of each. */
export const headingStyle = ({ settings }: Theme) => ({
  weight: String(settings.headingWeight),
  tracking: `${settings.headingTracking / 100}em`,
});

/** A level's `box-shadow` with its colours spelled out. */
export const shadowIn = (theme: Theme, mode: Mode, level: Elevation): string =>
  cssShadow(paintedLayers(theme.shadows, theme.schemes[mode], level), cssShadowColor);

/** The colours of the shadows, which are all that differs between the modes. */
export function shadowColorsIn(theme: Theme, mode: Mode): CssVariable[] {
  const colors = shadowColors(theme.shadows, theme.schemes[mode]);
  return SHADOW_PARTS.map((part) => [`--shadow-${part}-color`, cssShadowColor(colors[part])]);
}

const partVariable = ({ part }: ShadowLayer) => `var(--shadow-${part}-color)`;

/** A level's `box-shadow` in the variables of `shadowColorsIn`. */
export const shadowByVariables = ({ shadows }: Theme, level: Elevation): string =>
  cssShadow(shadows.levels[level], partVariable);

/**
 * The theme's shadows for the sizes that the Tailwind export replaces, which is none until shadows are
 * chosen. The inner highlight is left out, because `shadow-<colour>` would recolour it with the rest.
 */
export function sizedShadows(theme: Theme): [size: string, shadow: string][] {
  const replaced = tailwindShadows(theme);
  return Object.entries(STOCK_SIZES)
    .filter(([size]) => size in replaced)
    .map(([size, level]) => [
      size,
      cssShadow(
        theme.shadows.levels[level].filter(({ inset }) => !inset),
        partVariable,
      ),
    ]);
}

/** Fonts, spacing and shadows for the `@theme` of a library that is built on Tailwind 4. */
export function tailwindTokens(theme: Theme): CssVariable[] {
  const fonts = fontStacks(theme);
  return [
    ['--font-sans', fonts.body],
    ['--font-heading', fonts.heading],
    ['--font-mono', fonts.mono],
    ['--spacing', rem(theme.spacing[1])],
    ...sizedShadows(theme).map(([size, shadow]): CssVariable => [`--shadow-${size}`, shadow]),
  ];
}

export function headingDeclarations(theme: Theme): CssVariable[] {
  const { weight, tracking } = headingStyle(theme);
  return [
    ['font-family', fontStacks(theme).heading],
    ['font-weight', weight],
    ['letter-spacing', tracking],
  ];
}
