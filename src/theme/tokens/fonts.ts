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
  ['Geist', 'system'],
  ['Roboto', 'system'],
  ['DM Sans', 'system'],
  ['Plus Jakarta Sans', 'system'],
  ['Outfit', 'system'],
  ['Nunito', 'system'],
  ['Space Grotesk', 'system'],
  ['Bricolage Grotesque', 'system'],
  ['Source Serif 4', 'system-serif'],
  ['Fraunces', 'system-serif'],
  ['Playfair Display', 'system-serif'],
  ['JetBrains Mono', 'system-mono'],
]);

export interface Typeface {
  /** The family that was chosen, which is a user's text; null for a system stack. */
  family: string | null;
  stack: string[];
}

/** `standIn` names the system stack that follows a family which the app does not carry. */
export function typefaceOf(font: string, standIn = 'system'): Typeface {
  const system = SYSTEM_STACKS.get(font);
  if (system) return { family: null, stack: system };
  const fallback = SYSTEM_STACKS.get(BUNDLED_FONTS.get(font) ?? standIn) ?? SANS;
  return { family: font, stack: [font, ...fallback.filter((name) => name !== font)] };
}
