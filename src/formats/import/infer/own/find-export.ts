// An export does not say which options made it. Trying them out does, for any format.
import { entryOf } from '../../../../lib/memo.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defaultOptions, FORMATS, type ExportFormat } from '../../../export/catalog.ts';
import type { OptionValues } from '../../../export/options/spec.ts';
import { tidyText } from '../../decode.ts';
import { possibleFormats } from './format-signs.ts';

export interface ExportChoice {
  format: ExportFormat;
  options: OptionValues;
  /** If one of its files has this name, the others need not be read. */
  baseName?: string;
}

export interface ExportMatch extends ExportChoice {
  /** The exported file that is most like the text. */
  fileName: string;
  /** The text is that file, with not a character changed. */
  isUntouched: boolean;
}

/** A longer list of choices only changes how values are spelt, which makes no edit. */
const MOST_CHOICES_TRIED = 3;

/** Without the prefix of CSS variables, which is the one option that can be any text. */
export const unprefixed = (name: string): string => name.replace(/^.*-(?=(?:sys|ref|comp)-)/, '');

interface WrittenFile {
  name: string;
  content: string;
  pairs?: Set<string>;
}

/** Each word with the one before it, so that order counts and spacing does not. */
function wordPairsIn(text: string): Set<string> {
  const words = (text.toLowerCase().match(/[\w#-]{1,200}/g) ?? []).map((word) =>
    word.startsWith('--') ? unprefixed(word) : word,
  );
  return new Set(words.map((word, at) => `${words[at - 1]} ${word}`));
}

/** The share of two sets' members that both have. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const word of a.size < b.size ? a : b) shared += Number(a.has(word) && b.has(word));
  return shared / Math.max(1, a.size + b.size - shared);
}

/** The text files of an export. */
export const textsOf = (theme: Theme, { format, options }: ExportChoice) =>
  FORMATS[format]
    .write(theme, options)
    .flatMap(({ name, content }) =>
      typeof content === 'string' ? { name, content: tidyText(content) } : [],
    );

function otherValues({ format, options }: ExportChoice, name: string): (string | boolean)[] {
  const spec = FORMATS[format].options[name];
  const values =
    spec?.kind === 'choice' ? spec.choices : spec?.kind === 'flag' ? [true, false] : [];
  return values.length > MOST_CHOICES_TRIED
    ? []
    : values.filter((value) => value !== options[name]);
}

/** Finds the export of a theme that a text is, or was before it was edited. */
export function createExportFinder(theme: Theme): (text: string) => ExportMatch | undefined {
  const written = new Map<string, WrittenFile[]>();
  const filesOf = (choice: ExportChoice) =>
    entryOf(written, JSON.stringify(choice), (): WrittenFile[] => textsOf(theme, choice));

  return (text) => {
    let own: Set<string> | undefined;
    function rate({ format, options }: ExportChoice) {
      const files = filesOf({ format, options });
      const same = files.find(({ content }) => content === text);
      if (same) return { format, options, fileName: same.name, isUntouched: true, score: Infinity };
      const scored = files.map((file) => {
        const score = overlap(
          (own ??= wordPairsIn(text)),
          (file.pairs ??= wordPairsIn(file.content)),
        );
        return { format, options, fileName: file.name, isUntouched: false, score };
      });
      return scored.toSorted((a, b) => b.score - a.score)[0];
    }

    /** Takes each option in turn, and keeps the value that makes the export most like the text. */
    function closestIn(format: ExportFormat) {
      let best = rate({ format, options: defaultOptions(format) });
      // The notation changes the most text, so no other option can be judged before it is right.
      const names = Object.keys(FORMATS[format].options).toSorted(
        (a, b) => Number(b === 'notation') - Number(a === 'notation'),
      );
      for (const name of names) {
        for (const value of best ? otherValues(best, name) : []) {
          if (!best || best.isUntouched) return best;
          const other = rate({ format, options: { ...best.options, [name]: value } });
          if (other && other.score > best.score) best = other;
        }
      }
      return best;
    }

    let best: ReturnType<typeof closestIn>;
    for (const format of possibleFormats(text)) {
      const closest = closestIn(format);
      if (closest && closest.score > (best?.score ?? 0)) best = closest;
      // A file with most of an export's words in it is that export.
      if (best && best.score > 0.8) break;
    }
    return best;
  };
}
