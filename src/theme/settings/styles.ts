import { keysOf } from '../../lib/records.ts';

export type StyleFamily = 'brand' | 'material' | 'flex' | 'oklch';

const material = (label: string, hint: string) => ({ family: 'material', label, hint }) as const;
const flex = (label: string, hint: string) => ({ family: 'flex', label, hint }) as const;

/** Every style, by its name in links. The rules are in `engine/styles`, by family. */
export const STYLES = {
  brand: {
    family: 'brand',
    label: 'Brand',
    hint: 'Your exact colours on a clean page, with calm tints.',
  },
  'tonal-spot': material('Tonal spot', 'Calm, softened colour. Material’s default.'),
  vibrant: material('Vibrant', 'Your hue at the most colour it can take.'),
  expressive: material('Expressive', 'Turns the hues away from the seed, for playful themes.'),
  neutral: material('Neutral', 'Almost grey, with a hint of your hue.'),
  fidelity: material('Fidelity', 'Your seed becomes the container, with a complement.'),
  content: material('Content', 'Your seed becomes the container, with a neighbouring hue.'),
  monochrome: material('Mono', 'Black, white and greys only.'),
  rainbow: material('Rainbow', 'Colourful accents on pure grey surfaces.'),
  'fruit-salad': material('Fruit salad', 'Moves your hue to the tertiary and turns the rest.'),
  'flex-material': flex('Material', 'Material’s tones, with darker text on containers.'),
  'flex-material3-legacy': flex('Legacy', 'Material 3 as it first shipped.'),
  'flex-soft': flex('Soft', 'Earthy, with less chroma throughout.'),
  'flex-vivid': flex('Vivid', 'Your seeds’ own chroma, and a deeper primary.'),
  'flex-vivid-surfaces': flex('Vivid surfaces', 'Vivid, with more colour in outlines and text.'),
  'flex-high-contrast': flex('High contrast', 'Strong chroma and wider tone gaps.'),
  'flex-ultra-contrast': flex('Ultra contrast', 'The widest tone gaps, on near-white and black.'),
  'flex-jolly': flex('Jolly', 'Bright secondary and tertiary colours.'),
  'flex-vivid-background': flex('Vivid page', 'Vivid surfaces around a plain white page.'),
  'flex-one-hue': flex('One hue', 'Every accent from your hue alone.'),
  'flex-candy-pop': flex('Candy pop', 'Sweet, bright containers on clean surfaces.'),
  'flex-chroma': flex('Chroma', 'Follows your seeds’ chroma, however low or high.'),
  oklch: {
    family: 'oklch',
    label: 'OKLCH',
    hint: 'Palettes in OKLCH at your seed’s chroma. Can use Display P3.',
  },
} as const satisfies Record<string, { family: StyleFamily; label: string; hint: string }>;

export type StyleId = keyof typeof STYLES;
export const STYLE_IDS = keysOf(STYLES);

export type StyleOf<Family extends StyleFamily> = {
  [Id in StyleId]: (typeof STYLES)[Id]['family'] extends Family ? Id : never;
}[StyleId];

export const isStyleOf = <Family extends StyleFamily>(
  family: Family,
  style: StyleId,
): style is StyleOf<Family> => STYLES[style].family === family;

/** HCT covers sRGB only, so Display P3 is for the styles that work in OKLCH. */
export const canUseP3 = (style: StyleId): boolean => style === 'brand' || style === 'oklch';

/** What the Brand style's greys lean to. */
export const GREY_TINTS = ['brand', 'pure', 'cool', 'warm'] as const;
export type GreyTint = (typeof GREY_TINTS)[number];

const STYLES_WITH_2025_RULES: StyleId[] = ['tonal-spot', 'vibrant', 'expressive', 'neutral'];

export const has2025Rules = (style: StyleId): boolean => STYLES_WITH_2025_RULES.includes(style);

export const uses2025Rules = ({ style, spec }: { style: StyleId; spec: string }): boolean =>
  spec === '2025' && has2025Rules(style);

/** Edits to a Flex preset, in the order in which they apply. */
export const MODIFIERS = [
  'contrast-fixed',
  'grey-surfaces',
  'bw-on-accents',
  'bw-on-surfaces',
  'bw-surface',
  'soft-on-container',
] as const;
export type Modifier = (typeof MODIFIERS)[number];
