import { entryOf } from '../../lib/memo.ts';
import { counted, messageOf } from '../../lib/messages.ts';
import type { SchemeId } from '../../theme/roles.ts';
import type { Restored } from '../../theme/settings/restore.ts';
import { LimitError, LIMITS, type ImportedColor, type Skipped } from './catalog.ts';
import { readColorValue, type ColorValue } from './color-value.ts';

/** Where a value was found. */
export interface Place {
  file: string;
  /** The mode, set or rule, as it is shown. */
  group: string;
  scheme?: SchemeId;
  /** The theme or brand that it belongs to. Without one, all themes share it. */
  theme?: string;
  /** The name by which a page switches to it: the value of `data-theme`. */
  dataTheme?: string;
  /** The token set, where a file has several that it does not arrange into themes. */
  set?: string;
  /** It holds only on some screens or in print, and so says little about the theme. */
  isConditional?: boolean;
  /** Its only condition is a screen or a browser with wide colour. */
  isForWideColor?: boolean;
}

/** True for a value that holds in print or on some screens. Wide colour is still the theme's own. */
export const isOccasional = ({ isConditional = false, isForWideColor }: Place): boolean =>
  isConditional && !isForWideColor;

export const OCCASIONAL =
  'It is set for print or one kind of screen, and is not part of the theme.';

export interface FoundColor extends ImportedColor, Place {
  /** The value as the file spells it, with its aliases filled in. */
  written: string;
  /** Its value, where the file has bare channels such as `255 90 31` with no function. */
  channels?: string;
  /** The variable whose value it takes. */
  aliasOf?: string;
  /** Words that say more than its name: for a CSS property, the selector too. */
  described?: string;
  /** A token's `hex`, where that is another colour than its components. */
  strayHex?: string;
}

/** A value that is no colour. A radius or a font may yet be of use. */
export interface OtherValue extends Place {
  name: string;
  text: string;
  reason: string;
  /** The value as the file has it, with its aliases and parts. */
  data?: unknown;
  /** It may well be a colour, but only running the file would tell. */
  isUnread?: boolean;
  /** A number or a name in a program. It is not worth listing, unless it is an edit to an export. */
  isTrivial?: boolean;
}

export interface Declared extends Restored {
  file: string;
}

export const NO_COLOR = 'It is not a colour.';

export const tooManyTokens = () =>
  new LimitError(`There are more than ${counted(LIMITS.tokens, 'token')}, the limit.`);

/** All that the readers of the formats find, before anything is made of it. */
export class Findings {
  readonly formats = new Set<string>();
  readonly colors: FoundColor[] = [];
  readonly others: OtherValue[] = [];
  readonly skipped: Skipped[] = [];
  readonly problems: string[] = [];
  readonly notes: string[] = [];
  /** Tonewright's own settings. */
  readonly embedded: Declared[] = [];
  /** The seeds that a Material Theme Builder file names. */
  readonly seeded: Declared[] = [];
  /** Values that were meant as colours and are none. */
  misspelt: (Skipped & Place)[] = [];

  /** Parts of a theme that the files hold and the import cannot keep. */
  readonly lost: Skipped[] = [];

  /** Values that refer to something missing or circular. */
  unresolved: (Skipped & Place)[] = [];

  /** One of the files is in Sass, whose variables have other names than those of the CSS. */
  hasSass = false;

  /** The theme that the files call their default, or list first. */
  defaultTheme?: string;

  /** The text of each file, for comparing Tonewright's exports with what it would write. */
  readonly texts = new Map<string, string>();

  #count = 0;
  #parsed = new Map<string, ColorValue>();

  /** Readers count values before they parse them, so that too many are refused at once. */
  count(values: number): void {
    this.#count += values;
    if (this.#count > LIMITS.tokens) throw tooManyTokens();
  }

  addColor(place: Place, name: string, text: string): FoundColor | null {
    try {
      const value = entryOf(this.#parsed, text, () => readColorValue(text));
      const color = { ...place, name, ...value, written: text };
      this.colors.push(color);
      return color;
    } catch (error) {
      this.addMisspelt(place, name, messageOf(error));
      return null;
    }
  }

  addMisspelt(place: Place, name: string, reason: string): void {
    this.misspelt.push({ ...place, name, reason });
  }

  addOther(place: Place, name: string, text: string, reason = NO_COLOR): OtherValue {
    const other = { ...place, name, text, reason };
    this.others.push(other);
    return other;
  }

  skip(name: string, reason: string, group = ''): void {
    this.skipped.push({ name: group ? `${name} (${group})` : name, reason });
  }

  lose(name: string, reason: string, group = ''): void {
    this.lost.push({ name, reason });
    this.skip(name, reason, group);
  }

  addUnresolved(place: Place, name: string, reason: string): void {
    this.unresolved.push({ ...place, name, reason });
  }

  addProblem(name: string, reason: string): void {
    this.skip(name, reason);
    this.problems.push(name ? `${name}: ${reason}` : reason);
  }
}
