// A file that carries the theme's settings can be imported again with nothing lost.
import type { SchemeId } from '../../../theme/roles.ts';
import { writeLink } from '../../../theme/settings/link.ts';
import { toThemeRecord } from '../../../theme/settings/theme-file.ts';
import type { Theme } from '../../../theme/types.ts';

const COMMENTS = {
  // Minifiers keep a comment that starts with `!`.
  css: (text: string) => `/*! ${text} */`,
  slashes: (text: string) => `// ${text}`,
  hash: (text: string) => `# ${text}`,
  xml: (text: string) => `<!-- ${text} -->`,
};

/**
 * The word `tonewright:` and the fragment of the theme's link. A fragment has no space, quote, brace,
 * slash, `*`, `<` or `>`, so no name can end a comment. XML also forbids two hyphens in a row.
 */
export const settingsMarker = ({ settings }: Theme): string =>
  `tonewright: ${writeLink(settings).replace(/-(?=-)/g, '%2D')}`;

export const settingsComment = (theme: Theme, syntax: keyof typeof COMMENTS): string =>
  COMMENTS[syntax](settingsMarker(theme));

/** For JSON, which has no comments. `scheme` tells which one a file holds, if it holds only one. */
export const settingsExtension = ({ settings }: Theme, scheme?: SchemeId) => ({
  'app.tonewright': { ...toThemeRecord(settings), scheme },
});
