import { distance, mapTriple } from '../math.ts';
import { oklabOf } from '../oklab.ts';
import { indexOfLeast, sortedBy } from '../ranking.ts';
import type { NamedColor } from './lists.ts';

/** Works out a value for every colour of a list, and remembers the result for that list. */
function perList<Value>(derive: (color: NamedColor) => Value) {
  const known = new WeakMap<readonly NamedColor[], Value[]>();
  return (list: readonly NamedColor[]): Value[] => {
    const values = known.get(list) ?? list.map(derive);
    known.set(list, values);
    return values;
  };
}

const fold = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase()
    .replaceAll('grey', 'gray');

/** OKLab with a and b doubled: a blue is better named by a lighter blue than by a grey. */
const stretchedLab = (hex: string) =>
  mapTriple(oklabOf({ hex }), (value, axis) => (axis ? 2 * value : value));

const positionsOf = perList(({ hex }) => stretchedLab(hex));
const foldedNamesOf = perList(({ name }) => fold(name));

/** The nearest named colours, nearest first. A tie goes to the one listed first. */
export function nearestNames(list: readonly NamedColor[], hex: string, count = 1) {
  const own = stretchedLab(hex);
  const distances = positionsOf(list).map((position) => distance(position, own));
  return Array.from({ length: Math.min(count, list.length) }).flatMap(() => {
    const index = indexOfLeast(distances);
    const [named, away] = [list[index], distances[index] ?? 0];
    distances[index] = Infinity;
    return named ? [{ name: named.name, hex: named.hex, distance: away }] : [];
  });
}

/** The names that contain a text, whatever its case, spaces and accents; the closest first. */
export function searchNames(list: readonly NamedColor[], query: string): NamedColor[] {
  const [wanted, names] = [fold(query), foldedNamesOf(list)];
  if (wanted === '') return [];
  // For a name that contains the text, the edit distance is the difference in length.
  const found = list.filter((_, index) => names[index]?.includes(wanted));
  return sortedBy(found, ({ name }) => name.length);
}
