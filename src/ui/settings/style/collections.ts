import { STYLE_IDS, STYLES, type StyleId } from '../../../theme/settings/styles.ts';

/** The first choice among styles. Choosing a collection applies its `first` style. */
export const COLLECTIONS = {
  brand: { label: 'Brand', first: 'brand' },
  material: { label: 'Material', first: 'tonal-spot' },
  flex: { label: 'Flex', first: 'flex-vivid' },
} as const satisfies Record<string, { label: string; first: StyleId }>;
export type Collection = keyof typeof COLLECTIONS;

/** The OKLCH style has Material's tones, so it stands with Material's styles. */
export function collectionOf(style: StyleId): Collection {
  const { family } = STYLES[style];
  return family === 'oklch' ? 'material' : family;
}

export const stylesIn = (collection: Collection): StyleId[] =>
  STYLE_IDS.filter((style) => collectionOf(style) === collection);
