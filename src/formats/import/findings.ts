import { counted, messageOf } from '../../lib/messages.ts';
import type { SchemeId } from '../../theme/roles.ts';
import type { Restored } from '../../theme/settings/restore.ts';
import { LimitError, LIMITS, type ImportedColor, type Skipped } from './catalog.ts';
import { readColorValue, type ColorValue } from './color-value.ts';

/** Where a value was found. */
export interface Place {
  file: string;
  group: string;
  scheme?: SchemeId;
}

export interface FoundColor extends ImportedColor, Place {
  /** A token's `hex`, where that is another colour than its components. */
  strayHex?: string;
}

/** A value that is no colour. A radius or a font may yet be of use. */
export interface OtherValue extends Place {
  name: string;
  text: string;
  reason: string;
}

export interface Declared extends Restored {
  file: string;
}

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
  readonly misspelt: (Skipped & Place)[] = [];

  /** Parts of a theme that the files hold and the import cannot keep. */
  readonly lost: Skipped[] = [];

  /** Values that refer to something missing or circular. */
  readonly unresolved: Skipped[] = [];

  #count = 0;
  #parsed = new Map<string, ColorValue>();

  /** Readers count values before they parse them, so that too many are refused at once. */
  count(values: number): void {
    this.#count += values;
    if (this.#count > LIMITS.tokens) throw tooManyTokens();
  }

  addColor(place: Place, name: string, text: string): FoundColor | null {
    try {
      const value = this.#parsed.get(text) ?? readColorValue(text);
      this.#parsed.set(text, value);
      const color = { ...place, name, ...value };
      this.colors.push(color);
      return color;
    } catch (error) {
      this.addMisspelt(place, name, messageOf(error));
      return null;
    }
  }

  addMisspelt(place: Place, name: string, reason: string): void {
    this.misspelt.push({ ...place, name, reason });
    this.skip(name, reason, place.group);
  }

  addOther(place: Place, name: string, text: string, reason = 'It is not a colour.'): void {
    this.others.push({ ...place, name, text, reason });
  }

  skip(name: string, reason: string, group = ''): void {
    this.skipped.push({ name: group ? `${name} (${group})` : name, reason });
  }

  lose(name: string, reason: string, group = ''): void {
    this.lost.push({ name, reason });
    this.skip(name, reason, group);
  }

  addUnresolved(name: string, reason: string, group: string): void {
    this.unresolved.push({ name, reason });
    this.skip(name, reason, group);
  }

  addProblem(name: string, reason: string): void {
    this.skip(name, reason);
    this.problems.push(name ? `${name}: ${reason}` : reason);
  }
}
