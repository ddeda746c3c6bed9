import { oklchOf } from '../../../../color/oklab.ts';
import { groupBy } from '../../../../lib/group-by.ts';
import { SCHEMES, type Mode } from '../../../../theme/roles.ts';
import type { FoundColor } from '../../findings.ts';
import { wordsOf } from '../../names.ts';
import { readName, type Meaning } from './read-name.ts';
import { VOCABULARY } from './vocabulary.ts';

/** A colour with what its name and its place say of it. */
export interface Candidate extends Omit<Meaning, 'mode' | 'theme'> {
  color: FoundColor;
  mode: Mode;
  /** Empty for a colour that all themes share. */
  theme: string;
  /** The words before its family, which name a theme if other colours have other words there. */
  prefix: string;
  /** In OKLCH. */
  lightness: number;
  chroma: number;
  angle: number;
}

/** In OKLCH chroma. Below it, a colour passes for a grey. */
export const COLORFUL = 0.06;

const NAMESPACE_SHARE = 0.6;

function namespaceOf(colors: readonly FoundColor[]): string | undefined {
  const byStart = groupBy(colors, ({ name }) => wordsOf(name.slice(0, 40))[0] ?? '');
  // A group that holds most of the colours may be one theme of several, so it has to hold them all.
  const isShared = (own: FoundColor[]) =>
    own.length === colors.length ||
    (own.length > colors.length * NAMESPACE_SHARE && !own[0]?.name.includes('.'));
  const [start] = [...byStart].find(([, own]) => isShared(own)) ?? [];
  return start && !VOCABULARY.has(start) ? start : undefined;
}

/** The page is the plainest background of all. */
export const isPage = (each: Omit<Meaning, 'mode' | 'theme'>): boolean =>
  each.use === 'background' &&
  !each.family &&
  !each.hue &&
  !each.isVariant &&
  !each.isComponent &&
  (each.step ?? 1) <= 1;

function inOneFile(colors: readonly FoundColor[]): Candidate[] {
  const namespace = namespaceOf(colors);
  const isDaisyui = colors.some(({ name }) => name.endsWith('base-content'));
  const read = colors.map((color) => {
    // A colour with no name is listed under its value, whose letters mean nothing.
    const isNameless = color.name.toLowerCase() === color.value && /[#(]/.test(color.name);
    const name = isNameless ? '' : (color.described ?? color.name);
    return {
      color,
      meaning: readName(isDaisyui ? name.replace(/base-100$/, 'page') : name, namespace),
    };
  });
  const withoutMode = new Set(read.flatMap(({ meaning }) => (meaning.mode ? [] : meaning.stem)));
  return read.map(({ color, meaning: { mode, theme: prefix, ...meaning } }) => {
    const [lightness, chroma, angle] = oklchOf(color);
    // Beside a plain `primary`, `primary-dark` is a shade of it and not its value in dark mode.
    const isShade = mode?.isSuffix && withoutMode.has(meaning.stem) && !isPage(meaning);
    const stated = color.scheme && SCHEMES[color.scheme].mode;
    return {
      ...meaning,
      isVariant: meaning.isVariant || Boolean(isShade),
      color,
      mode: stated === 'dark' || (!isShade && mode?.id === 'dark') ? 'dark' : 'light',
      theme: color.theme ?? '',
      prefix,
      lightness,
      chroma,
      angle,
    };
  });
}

/** Two files may differ only in their values. Then the one whose page is dark is the dark mode. */
function tellModesByPages(files: readonly Candidate[][]): void {
  const pages = files.map((own) =>
    own.find((each) => isPage(each) && each.mode === 'light' && each.ownWords <= 1),
  );
  const lightPages = new Set(
    pages.flatMap((page) => (page && page.lightness > 0.5 ? page.color.name : [])),
  );
  files.forEach((own, index) => {
    const page = pages[index];
    if (!page || page.lightness > 0.5 || !lightPages.has(page.color.name)) return;
    if (own.every(({ color }) => !color.scheme)) for (const each of own) each.mode = 'dark';
  });
}

/** The colours that can speak for a theme: those for every screen, at the standard contrast. */
export function candidatesOf(colors: readonly FoundColor[]): Candidate[] {
  const usual = colors.filter(
    ({ scheme = 'light', isConditional }) => SCHEMES[scheme].level === 'standard' && !isConditional,
  );
  const files = [...groupBy(usual.length > 0 ? usual : colors, ({ file }) => file).values()].map(
    inOneFile,
  );
  tellModesByPages(files);
  return files.flat();
}
