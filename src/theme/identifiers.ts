import { capitalise } from '../lib/casing.ts';
import { isOneOf } from '../lib/records.ts';
import {
  ACCENTS,
  CORE_PALETTES,
  familyRoles,
  possibleRoles,
  stateRoles,
  STATUSES,
  textRole,
} from './roles.ts';

// Keywords of Dart, Kotlin, Java, Swift and JavaScript, members that generated classes inherit,
// and names that Tailwind and Xcode give a meaning.
const RESERVED_WORDS = `abstract as assert associatedtype async await base boolean break byte case
  catch char class const constructor continue copy copyWith covariant current default defer deferred
  deinit delete do double dynamic else enum equals export extends extension external factory
  fallthrough false fileprivate final finally float for fun func function get goto guard hashCode
  hasOwnProperty if implements import in inherit init initial inout instanceof int interface internal
  is isPrototypeOf late lerp let library long mixin native new nil noSuchMethod null object of open
  operator other override package part private propertyIsEnumerable protected proto protocol prototype
  public repeat required rethrow rethrows return runtimeType self set short static strictfp struct
  subscript super switch synchronized this throw throws toLocaleString toString transient transparent
  true try type typealias typedef typeof val valueOf var void volatile when where while with
  yield`.split(/\s+/);

const UNDECOMPOSED: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  þ: 'th',
  ı: 'i',
};

/** A name as ASCII camel case; `fallback` stands in for a name with no Latin letters. */
function baseIdentifier(name: string, fallback: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßæœøłđþı]/g, (letter) => UNDECOMPOSED[letter] ?? letter)
    .match(/[a-z\d]+/g);
  const id = (words ?? []).map((word, index) => (index ? capitalise(word) : word)).join('');
  if (!/^[a-z]/.test(id)) return fallback + id;
  return RESERVED_WORDS.includes(id) ? id + capitalise(fallback) : id;
}

/** The first of `id`, `id2`, `id3`… whose derived names are all free; it then takes them. */
function claim(id: string, taken: Set<string>, derive: (id: string) => string[]): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? id : `${id}${number}`;
    // Lower case, because file systems and kebab case do not tell `fooBar` from `foobar`.
    const names = derive(candidate).map((name) => name.toLowerCase());
    if (names.some((name) => taken.has(name))) continue;
    for (const name of names) taken.add(name);
    return candidate;
  }
}

/** The token name of a palette that only dark mode uses. */
export const darkPaletteKey = (id: string): string => `${id}Dark`;

const familyNames = (id: string) => [...familyRoles(id), textRole(id), darkPaletteKey(id)];

/** A state's name gives way to a custom colour's, so that a stored colour keeps the id it had. */
const STATE_NAMES: string[] = [...ACCENTS, ...STATUSES].flatMap(stateRoles);

const BUILT_IN_NAMES = [
  ...possibleRoles(STATUSES).filter((role) => !STATE_NAMES.includes(role)),
  ...[...CORE_PALETTES, ...STATUSES].flatMap((id) => [id, darkPaletteKey(id)]),
].map((name) => name.toLowerCase());

interface Named {
  name: string;
}

export type Identified<Item> = Item & { id: string };

/**
 * Gives each named thing an id that is a legal identifier in every export format, and clashes with
 * no role, palette or other id. A custom colour named after a status takes that status's place.
 */
export function identify<Custom extends Named, Scale extends Named, Gradient extends Named>(named: {
  custom: readonly Custom[];
  scales: readonly Scale[];
  gradients: readonly Gradient[];
}): {
  custom: Identified<Custom>[];
  scales: Identified<Scale>[];
  gradients: Identified<Gradient>[];
} {
  const taken = new Set(BUILT_IN_NAMES);
  const replaced = new Set<string>();
  const custom = named.custom.map((item) => {
    const base = baseIdentifier(item.name, 'color');
    const replacesStatus = isOneOf(STATUSES, base) && !replaced.has(base);
    if (replacesStatus) replaced.add(base);
    return { ...item, id: replacesStatus ? base : claim(base, taken, familyNames) };
  });
  const single = <Item extends Named>(item: Item, kind: string) => ({
    ...item,
    id: claim(baseIdentifier(item.name, kind), taken, (id) => [id]),
  });
  return {
    custom,
    scales: named.scales.map((scale) => single(scale, 'scale')),
    gradients: named.gradients.map((gradient) => single(gradient, 'gradient')),
  };
}
