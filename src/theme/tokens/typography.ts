import { round } from '../../color/math.ts';
import { keysOf, recordOf } from '../../lib/records.ts';

const SANS = ['system-ui', 'Segoe UI', 'Roboto', 'Helvetica Neue', 'Arial', 'sans-serif'];

/** Font settings that stand for what the reader's device already has. */
export const SYSTEM_STACKS = new Map([
  ['system', SANS],
  ['system-serif', ['ui-serif', 'Georgia', 'Cambria', 'Times New Roman', 'serif']],
  ['system-rounded', ['ui-rounded', 'Arial Rounded MT Bold', ...SANS]],
  ['system-mono', ['ui-monospace', 'Menlo', 'Consolas', 'monospace']],
]);

/** Open fonts that the app carries, each with the stack that stands in for it. */
export const BUNDLED_FONTS = new Map([
  ['Inter', 'system'],
  ['Roboto', 'system'],
  ['Nunito', 'system'],
  ['Space Grotesk', 'system'],
  ['Source Serif 4', 'system-serif'],
  ['Fraunces', 'system-serif'],
]);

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

export interface Typeface {
  /** The family that was chosen, which is a user's text; null for a system stack. */
  family: string | null;
  stack: string[];
}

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
  styles: Record<TextStyleName, TextStyle>;
}

function typefaceOf(font: string): Typeface {
  const system = SYSTEM_STACKS.get(font);
  if (system) return { family: null, stack: system };
  const fallback = SYSTEM_STACKS.get(BUNDLED_FONTS.get(font) ?? 'system') ?? SANS;
  return { family: font, stack: [font, ...fallback.filter((name) => name !== font)] };
}

export function buildTypography(heading: string, body: string, factor: number): Typography {
  return {
    heading: typefaceOf(heading),
    body: typefaceOf(body),
    styles: recordOf(keysOf(TYPE_SCALE), (name) => {
      const [typeface, size, lineHeight, tracking, weight] = TYPE_SCALE[name];
      return {
        typeface,
        size: round(size * factor, 1),
        lineHeight: round(lineHeight * factor, 1),
        tracking: round(tracking * factor, 2),
        weight,
      };
    }),
  };
}
