// Shapes and type for the Compose export.
import { capitalise } from '../../../../lib/casing.ts';
import type { Theme } from '../../../../theme/types.ts';
import type { Typeface } from '../../../../theme/tokens/typography.ts';
import { genericFamily, namedFamily, TYPEFACES } from '../../writing/fonts.ts';
import { block, call, spaced, type Lines } from '../../writing/text.ts';

const INDENT = '    ';
export const kotlinCall = (head: string, lines: Lines, end = ')') => call(head, lines, end, INDENT);
export const kotlinBlock = (head: string, body: Lines) => block(head, body, INDENT);

const unicodeEscape = (mark: string) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
const kotlinString = (text: string) => `"${text.replace(/[\\"$/]/g, unicodeEscape)}"`;

const GENERIC_FAMILIES = { 'sans-serif': 'Default', serif: 'Serif', monospace: 'Monospace' };

function fontFamily(name: string, typeface: Typeface): Lines {
  const family = namedFamily(typeface);
  if (!family) return `val ${name} = FontFamily.${GENERIC_FAMILIES[genericFamily(typeface)]}`;
  return [
    '// Found only if the device has it. To bundle it, write FontFamily(Font(R.font.your_font)).',
    `val ${name} = FontFamily(Font(DeviceFontFamilyName(${kotlinString(family)})))`,
  ];
}

export const fontImports = ({ typography }: Theme): string[] =>
  TYPEFACES.some((face) => namedFamily(typography[face]))
    ? ['ui.text.font.DeviceFontFamilyName', 'ui.text.font.Font']
    : [];

const sp = (value: number) => (value < 0 ? `(${value}).sp` : `${value}.sp`);

export function shapesAndType({ shape, typography }: Theme): Lines {
  const rounded = ([name, px]: [string, number]) => `${name} = RoundedCornerShape(${px}.dp)`;
  const corners = Object.entries(shape.corners).filter(([name]) => !/^(?:none|full)$/.test(name));
  return spaced([
    kotlinCall(
      'val AppShapes = Shapes(',
      corners.map((corner) => `${rounded(corner)},`),
    ),
    kotlinBlock(
      'object AppComponentShapes',
      Object.entries(shape.components).map((component) => `val ${rounded(component)}`),
    ),
    TYPEFACES.map((face) => fontFamily(`${capitalise(face)}Font`, typography[face])),
    kotlinCall(
      'val AppTypography = Typography(',
      Object.entries(typography.styles).map(([name, style]) =>
        kotlinCall(
          `${name} = TextStyle(`,
          [
            `fontFamily = ${capitalise(style.typeface)}Font,`,
            `fontWeight = FontWeight(${style.weight}),`,
            `fontSize = ${sp(style.size)},`,
            `lineHeight = ${sp(style.lineHeight)},`,
            `letterSpacing = ${sp(style.tracking)},`,
          ],
          '),',
        ),
      ),
    ),
  ]);
}
