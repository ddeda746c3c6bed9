import { round } from '../../../../color/math.ts';
import { rem } from '../../../../theme/tokens/css-variables.ts';
import { cssShadow } from '../../../../theme/tokens/shadow-variables.ts';
import { ELEVATIONS, type Elevation } from '../../../../theme/tokens/shadows.ts';
import type { TextStyleName } from '../../../../theme/tokens/typography.ts';
import type { Theme } from '../../../../theme/types.ts';
import { fontStacks } from '../tokens.ts';

const VARIANTS: Record<string, TextStyleName> = {
  h1: 'displayLarge',
  h2: 'displayMedium',
  h3: 'displaySmall',
  h4: 'headlineLarge',
  h5: 'headlineSmall',
  h6: 'titleLarge',
  subtitle1: 'titleMedium',
  subtitle2: 'titleSmall',
  body1: 'bodyLarge',
  body2: 'bodyMedium',
  button: 'labelLarge',
  caption: 'bodySmall',
  overline: 'labelSmall',
};

export function typographyOf(theme: Theme) {
  const fonts = fontStacks(theme);
  const variants = Object.entries(VARIANTS).map(([variant, name]) => {
    const { typeface, size, lineHeight, tracking, weight } = theme.typography.styles[name];
    const style = {
      ...(typeface === 'heading' && { fontFamily: fonts.heading }),
      fontSize: rem(size),
      fontWeight: weight,
      // A button's height comes from its line, which MUI makes this tall.
      lineHeight: variant === 'button' ? 1.75 : round(lineHeight / size, 3),
      letterSpacing: rem(tracking),
      ...(variant === 'button' && { textTransform: 'none' }),
    };
    return [variant, style];
  });
  return { fontFamily: fonts.body, ...Object.fromEntries(variants) };
}

/** The first of MUI's 25 elevations that takes each level. Its menus are at 8 and its dialogs at 24. */
const FIRST_ELEVATIONS = [0, 1, 3, 7, 13, 20];

export const shadowLevel = (level: Elevation): number =>
  FIRST_ELEVATIONS[ELEVATIONS.indexOf(level)] ?? 0;

export const shadowsOf = ({ shadows }: Theme): string[] =>
  Array.from({ length: 25 }, (_, elevation) => {
    const level = ELEVATIONS.findLast((each) => shadowLevel(each) <= elevation) ?? 'level0';
    if (level === 'level0') return 'none';
    return cssShadow(shadows.levels[level], ({ part }) => `var(--mui-palette-shadow-${part})`);
  });
