export const FONT_EXTENSIONS = ['.woff2', '.woff', '.ttf', '.otf'];

/** Enough for a variable font in every European script, or one weight of a Japanese one. */
export const LARGEST_FONT_MB = 10;

/** Throws if a font file is past the limit, before any of it is read. */
export function checkFontSize(bytes: number): void {
  if (bytes <= LARGEST_FONT_MB * 1e6) return;
  const size = Math.ceil(bytes / 1e5) / 10;
  throw new Error(`It has ${size} MB, and a font file may have ${LARGEST_FONT_MB} MB at most.`);
}

export const DAMAGED_FONT = 'The font is damaged, or the file was cut short.';

/** What one font file holds. `weight` and `style` are spelled as in a `@font-face` rule. */
export interface FaceDescription {
  family: string;
  weight: string;
  style: 'normal' | 'italic';
  isMonospace: boolean;
}
