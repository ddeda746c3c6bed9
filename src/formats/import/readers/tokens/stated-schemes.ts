import { groupBy } from '../../../../lib/group-by.ts';
import type { Place } from '../../findings.ts';
import { textOf } from '../../json.ts';
import { themeNamedBy } from '../../names.ts';
import type { Token, TokenSet } from './sets.ts';

const SAYS_MODE = /^(?:(.*)\.)?(?:mode|type|appearance|(color-?scheme)|(?:is)?(dark))$/i;

export interface StatedGroup extends Pick<Place, 'scheme' | 'theme'> {
  path: string;
}

function groupStatedBy({ name, value }: Token): StatedGroup[] {
  const [isMarker, path = '', isColorScheme, isFlag] = SAYS_MODE.exec(name) ?? [];
  const isDark = isFlag ? value === true : textOf(value)?.toLowerCase() === 'dark';
  if (!isMarker || !(isDark || isColorScheme)) return [];
  // A group with a `color-scheme` is a whole theme under its own name, as in daisyUI's table of them.
  const theme = isColorScheme ? themeNamedBy(path.slice(path.lastIndexOf('.') + 1)) : undefined;
  return [{ path, scheme: isDark ? 'dark' : undefined, theme }];
}

/**
 * Finds the group around a token that states its own mode, as MUI's `mode: 'dark'` and an editor
 * theme's `"type": "dark"` do.
 */
export function createGroupFinder(sets: readonly TokenSet[]) {
  const groupsIn = ({ tokens }: TokenSet) =>
    groupBy([...tokens.values()].flatMap(groupStatedBy), ({ path }) => path);
  const bySet = new Map(sets.map((set) => [set, groupsIn(set)]));
  return ({ name, set }: Token): StatedGroup | undefined => {
    const groups = bySet.get(set);
    if (!groups?.size) return undefined;
    const keys = name.split('.', 64);
    return keys.flatMap((_, depth) => groups.get(keys.slice(0, depth).join('.')) ?? []).at(-1);
  };
}
