// The one reading of a token's name: whose colour it is, what for, and which step, mode and theme.
import type { Mode } from '../../../../theme/roles.ts';
import { wordsOf } from '../../names.ts';
import { VOCABULARY, type Family, type Word } from './vocabulary.ts';

/** A `label` is text on the family's own fill, as in `on-primary` and `primary-content`. */
export type Use = 'fill' | 'label' | 'text' | 'background' | 'border';

export interface Meaning {
  family?: Family;
  /** How far the name is from stating its family outright. */
  doubt: number;
  use: Use;
  step?: number;
  /** `isSuffix`: it comes after the family, where “dark” may also mean a darker shade. */
  mode?: { id: Mode; isSuffix: boolean };
  /** The file's own words before the family, as in `themes.ocean.primary`. */
  theme: string;
  /** A state or a tint, and not the colour itself. */
  isVariant: boolean;
  isComponent: boolean;
  hue?: string;
  /** How many words mean nothing here. */
  ownWords: number;
  wordCount: number;
  /** The name without its step, its mode and the words that add nothing. */
  stem: string;
}

interface Part {
  text: string;
  word?: Word;
}

const RANKS = ['primary', 'secondary', 'tertiary'];
const NAMES_BUTTON = ['button', 'btn', 'action', 'interactive', 'cta'];

const isStep = (text: string) => /^\d{1,4}$/.test(text);

/**
 * The word that gives the family. “Primary” and “secondary” also rank the colours of something else:
 * `error.primary` is an error, `text-primary` is text, and `brand-secondary` is the secondary.
 */
function familyPart(parts: readonly Part[], useAt: number): Part | undefined {
  const isButton = parts.some(({ text }) => NAMES_BUTTON.includes(text));
  const named = parts.flatMap((part, at) => {
    if (part.word?.kind !== 'family') return [];
    const isRank = RANKS.includes(part.text);
    return isRank && useAt >= 0 && useAt < at && !isButton
      ? []
      : [{ ...part, ...part.word, part, isRank }];
  });
  const sure = named.filter(({ doubt }) => doubt < 1);
  const other = sure.findLast(
    ({ family, isRank }) => !isRank && family !== 'primary' && family !== 'accent',
  );
  return (other ?? sure.at(-1) ?? named[0])?.part;
}

function statedUse(parts: readonly Part[], familyAt: number): Use {
  const at = (kind: Word['kind']) => parts.findIndex(({ word }) => word?.kind === kind);
  if (at('on') >= 0 || (familyAt >= 0 && at('text') > familyAt)) return 'label';
  return (['text', 'border', 'background'] as const).find((use) => at(use) >= 0) ?? 'fill';
}

/** `namespace` is a word that begins most names in the file, such as `bs`, and so says nothing. */
export function readName(name: string, namespace?: string): Meaning {
  const parts: Part[] = wordsOf(name)
    .filter((text, at) => at > 0 || text !== namespace)
    .map((text) => ({ text, word: VOCABULARY.get(text) }));
  const has = (kind: Word['kind']) => parts.some(({ word }) => word?.kind === kind);
  const useAt = parts.findIndex(({ word }) =>
    /^(?:background|text|border)$/.test(word?.kind ?? ''),
  );
  const named = familyPart(parts, useAt);
  const familyAt = named ? parts.indexOf(named) : -1;
  const family = named?.word?.kind === 'family' ? named.word : undefined;

  const modeAt = parts.findIndex(({ word }) => word?.kind === 'mode');
  const subjectAt = familyAt >= 0 ? familyAt : useAt;
  // In `dark-blue` it is part of the colour's name, and in `blueDark.blue9` it is the mode.
  const isGroup = /(?:light|dark|night)[^./]{0,20}[./].*\p{L}|[./]_dark$/iu.test(
    name.slice(0, 300),
  );
  const isMode = modeAt >= 0 && (isGroup || (subjectAt >= 0 && family?.family !== 'neutral'));
  const id = parts[modeAt]?.text === 'light' ? 'light' : 'dark';

  const isShade = parts.some(
    ({ word }, at) => word?.kind === 'mode' && !(isMode && (at === modeAt || at < subjectAt)),
  );

  const stepAt = parts.findLastIndex(({ text }) => isStep(text));
  const isOwn = ({ word, text }: Part, at: number) =>
    !word && !(at === stepAt && at > subjectAt) && text !== '';
  const isLesser = ({ text }: Part) => text === 'secondary' || text === 'tertiary';
  const namesComponent = (part: Part) =>
    part !== named && /^(?:button|btn|alert|link)$/.test(part.text);
  return {
    family: family?.family,
    doubt: family?.doubt ?? 0,
    use: statedUse(parts, familyAt),
    step: stepAt > subjectAt ? Number(parts[stepAt]?.text) : undefined,
    mode: isMode ? { id, isSuffix: modeAt > subjectAt && !isGroup } : undefined,
    theme: parts
      .filter((part, at) => at < subjectAt && (isOwn(part, at) || part.word?.kind === 'hue'))
      .map(({ text }) => text)
      .join(' '),
    isVariant: has('variant') || isShade || parts.some((part) => part !== named && isLesser(part)),
    isComponent: has('component') || parts.some(namesComponent),
    hue: parts.find(({ word }) => word?.kind === 'hue')?.text,
    ownWords: parts.filter(isOwn).length,
    wordCount: parts.length,
    stem: parts
      .filter(
        ({ word }, at) =>
          word?.kind !== 'filler' &&
          !(at === stepAt && at > subjectAt) &&
          !(isMode && at === modeAt),
      )
      .map(({ text }) => text)
      .join(' '),
  };
}
