import { round } from '../../color/math.ts';
import { keysOf, recordOf } from '../../lib/records.ts';
import { typefaceOf, type Typeface } from './fonts.ts';

/** Material 3's type scale: typeface, size, line height and tracking in px, and weight. */
const TYPE_SCALE = {
  displayLarge: ['heading', 57, 64, -0.25, 400],
  displayMedium: ['heading', 45, 52, 0, 400],
  displaySmall: ['heading', 36, 44, 0, 400],
  headlineLarge: ['heading', 32, 40, 0, 400],
  headlineMedium: ['heading', 28, 36, 0, 400],
  headlineSmall: ['heading', 24, 32, 0, 400],
  titleLarge: ['heading', 22, 28, 0, 400],
  titleMedium: ['body', 16, 24, 0.15, 500],
  titleSmall: ['body', 14, 20, 0.1, 500],
  bodyLarge: ['body', 16, 24, 0.5, 400],
  bodyMedium: ['body', 14, 20, 0.25, 400],
  bodySmall: ['body', 12, 16, 0.4, 400],
  labelLarge: ['body', 14, 20, 0.1, 500],
  labelMedium: ['body', 12, 16, 0.5, 500],
  labelSmall: ['body', 11, 16, 0.5, 500],
} as const;

export type TextStyleName = keyof typeof TYPE_SCALE;

/** Lengths in px. */
export interface TextStyle {
  typeface: 'heading' | 'body';
  size: number;
  lineHeight: number;
  tracking: number;
  weight: number;
}

export interface Typography {
  heading: Typeface;
  body: Typeface;
  mono: Typeface;
  styles: Record<TextStyleName, TextStyle>;
}

/** `open` is Material's added letter spacing in small text, and `normal` is the font's own. */
export const BODY_TRACKINGS = ['open', 'normal'] as const;

interface TypeChoices {
  headingFont: string;
  bodyFont: string;
  monoFont: string;
  typeScale: number;
  headingWeight: number;
  /** Letter spacing that is added to headings, in percent of their size. */
  headingTracking: number;
  bodyTracking: (typeof BODY_TRACKINGS)[number];
}

function textStyle(name: TextStyleName, choices: TypeChoices): TextStyle {
  const factor = choices.typeScale;
  const [typeface, size, lineHeight, tracking, weight] = TYPE_SCALE[name];
  const isHeading = typeface === 'heading';
  const inHeading = tracking + (size * choices.headingTracking) / 100;
  const inBody = choices.bodyTracking === 'open' ? tracking : 0;
  return {
    typeface,
    size: round(size * factor, 1),
    lineHeight: round(lineHeight * factor, 1),
    tracking: round((isHeading ? inHeading : inBody) * factor, 2),
    weight: isHeading ? choices.headingWeight : weight,
  };
}

export const buildTypography = (choices: TypeChoices): Typography => ({
  heading: typefaceOf(choices.headingFont),
  body: typefaceOf(choices.bodyFont),
  mono: typefaceOf(choices.monoFont, 'system-mono'),
  styles: recordOf(keysOf(TYPE_SCALE), (name) => textStyle(name, choices)),
});
