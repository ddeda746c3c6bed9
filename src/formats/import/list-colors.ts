import { swatchOf } from '../../color/rgb.ts';
import type { ImportedColor } from './catalog.ts';
import type { FoundColor } from './findings.ts';

/** Tells apart the names that groups share, by the group in brackets. */
export function createNamer(found: readonly FoundColor[]): (color: FoundColor) => string {
  const lastGroups = new Map(found.map(({ name, group }) => [name, group]));
  const shared = new Set(
    found.flatMap(({ name, group }) => (lastGroups.get(name) === group ? [] : name)),
  );
  return ({ name, group }) => (group !== '' && shared.has(name) ? `${name} (${group})` : name);
}

/** The colours as they are shown. What a scheme repeats in several rules is listed once. */
export function listColors(found: readonly FoundColor[]): ImportedColor[] {
  const nameOf = createNamer(found);
  const seen = new Set<string>();
  return found.flatMap((color) => {
    const { scheme, group, value, alpha } = color;
    const name = nameOf(color);
    const key = `${name}\n${value}`;
    if (scheme && seen.has(key)) return [];
    if (scheme) seen.add(key);
    return { name, ...swatchOf(color), value, alpha, group };
  });
}
