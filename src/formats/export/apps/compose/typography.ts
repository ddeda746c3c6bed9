import { capitalise } from '../../../../lib/casing.ts';
import type { Typeface } from '../../../../theme/tokens/fonts.ts';
import type { Theme } from '../../../../theme/types.ts';
import { genericFamily, namedFamily, TYPEFACES } from '../../writing/fonts.ts';
import { spaced, type Lines } from '../../writing/text.ts';
import { kotlinCall, kotlinString, measure } from './kotlin.ts';

const GENERIC_FAMILIES = { 'sans-serif': 'Default', serif: 'Serif', monospace: 'Monospace' };

/** Loading a font by its name differs by platform, so the file leaves that to the app. */
function fontFamily(name: string, typeface: Typeface): Lines {
  const family = namedFamily(typeface);
  return [
    family !== null && `const val ${name}Name = ${kotlinString(family)}`,
    `val ${name} = FontFamily.${GENERIC_FAMILIES[genericFamily(typeface)]}`,
  ];
}

export const typographyOf = ({ typography }: Theme): Lines =>
  spaced([
    [
      '// These stand in for the named fonts. Bundle those, and give AppTheme an appTypography(heading, body).',
      TYPEFACES.map((face) => fontFamily(`${capitalise(face)}Font`, typography[face])),
    ],
    kotlinCall(
      'fun appTypography(heading: FontFamily = HeadingFont, body: FontFamily = BodyFont) = Typography(',
      Object.entries(typography.styles).map(([name, style]) =>
        kotlinCall(
          `${name} = TextStyle(`,
          [
            `fontFamily = ${style.typeface},`,
            `fontWeight = FontWeight(${style.weight}),`,
            `fontSize = ${measure(style.size, 'sp')},`,
            `lineHeight = ${measure(style.lineHeight, 'sp')},`,
            `letterSpacing = ${measure(style.tracking, 'sp')},`,
          ],
          '),',
        ),
      ),
    ),
    'val AppTypography = appTypography()',
  ]);
