import { LONGEST_NAME } from '../../../theme/settings/field.ts';

/**
 * A swatch's name, short enough for a custom colour. A long one is a token's path, whose end tells
 * it from its siblings, so whole words go from its start.
 */
export function customColorName(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  const fromWord = name.slice(-LONGEST_NAME - 1).match(/[\s./_-]+([^\s./_-].*)/s)?.[1];
  // A cut through an emoji would leave half of it behind.
  return fromWord ?? name.slice(-LONGEST_NAME).replace(/^\p{Cs}/u, '');
}
