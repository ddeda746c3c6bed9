// What some settings export, read as any file would be. An edit is whatever differs from it.
import { groupBy } from '../../../../lib/group-by.ts';
import { isRecord } from '../../../../lib/records.ts';
import { isSameText } from '../../../../theme/settings/imported/css-text.ts';
import type { Theme } from '../../../../theme/types.ts';
import { readColorValue, type ColorValue } from '../../color-value.ts';
import { isOccasional, type FoundColor, type OtherValue, type Place } from '../../findings.ts';
import { readSources } from '../../read-sources.ts';
import { cssFromObject, isColorObject } from '../../readers/tokens/color-object.ts';
import { matches } from '../fit-pins.ts';
import { textsOf, unprefixed, type ExportChoice } from './find-export.ts';

export type Found = FoundColor | OtherValue;

/** One step of an eight-bit alpha. */
const ALPHA_ROUNDING = 0.005;

function keyOf(value: Place & { name: string }): string {
  const { scheme = 'light', theme = '', name } = value;
  return [scheme, theme, isOccasional(value), unprefixed(name.toLowerCase())].join('\n');
}

const isSameColor = (a: ColorValue, b: ColorValue) =>
  (matches(a, b) || matches(b, a)) && Math.abs(a.alpha - b.alpha) < ALPHA_ROUNDING;

/** A colour inside a shadow or a gradient, which may be written in any colour space. */
function colorIn(value: unknown): ColorValue | null {
  try {
    return isColorObject(value) ? readColorValue(cssFromObject(value)) : null;
  } catch {
    return null;
  }
}

/** Tools that save a token again may put its keys in another order, and quote its numbers. */
function isSameData(a: unknown, b: unknown): boolean {
  const [first, second] = [colorIn(a), colorIn(b)];
  if (first && second) return isSameColor(first, second);
  const isNested = (value: unknown): value is object => isRecord(value) || Array.isArray(value);
  if (!isNested(a) || !isNested(b))
    return !isNested(a) && !isNested(b) && isSameText(String(a), String(b));
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return (
    entries.length === others.size &&
    entries.every(([key, part]) => isSameData(part, others.get(key)))
  );
}

function isSame(found: Found, exported: Found): boolean {
  if ('hex' in found && 'hex' in exported) {
    if (found.strayHex && ![exported.hex, exported.strayHex].includes(found.strayHex)) return false;
    // A variable that still refers to the same one has only followed it.
    if (found.aliasOf && unprefixed(found.aliasOf) === unprefixed(exported.aliasOf ?? ''))
      return true;
    return isSameColor(found, exported);
  }
  if ('hex' in found || 'hex' in exported) return false;
  return (
    isSameData(found.data ?? found.text, exported.data ?? exported.text) ||
    (found.text !== '' && isSameText(found.text, exported.text))
  );
}

function read(theme: Theme, choice: ExportChoice) {
  const files = textsOf(theme, choice);
  const named = files.filter(({ name }) => name.split('/').at(-1) === choice.baseName);
  const alone = named.length > 0 ? readSources(named) : undefined;
  // A file of tokens may refer to the others, and an edit is to the value that it then has.
  return alone && (choice.format !== 'dtcg' || alone.unresolved.length === 0)
    ? alone
    : readSources(files);
}

export class Baseline {
  #values: Map<string, Found[]>;
  #unread: Set<string>;

  /** A value counts as exported if any of the themes gives it. */
  constructor(themes: readonly Theme[], choice: ExportChoice) {
    const readings = themes.map((theme) => read(theme, choice));
    const [colors, others] = [
      readings.flatMap((each) => each.colors),
      readings.flatMap((each) => each.others),
    ];
    this.#values = groupBy<Found, string>([...colors, ...others], keyOf);
    this.#unread = new Set(
      readings.flatMap(({ misspelt, unresolved }) => [...misspelt, ...unresolved]).map(keyOf),
    );
  }

  /** True if the export has a value of this name. */
  knows(found: Found): boolean {
    return this.#values.has(keyOf(found)) || this.#unread.has(keyOf(found));
  }

  /** True if the export has this very value. */
  holds(found: Found): boolean {
    return (
      this.#values.get(keyOf(found))?.some((exported) => isSame(found, exported)) ??
      this.#unread.has(keyOf(found))
    );
  }

  /** True if the export's own value cannot be read alone either, as when it refers to a library's. */
  cannotRead(value: Place & { name: string }): boolean {
    return this.#unread.has(keyOf(value));
  }
}
