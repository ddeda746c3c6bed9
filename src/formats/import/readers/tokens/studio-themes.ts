import { groupBy } from '../../../../lib/group-by.ts';
import { dig, entriesOf, textOf } from '../../json.ts';
import { compact } from '../../names.ts';
import { combine } from './combine.ts';
import { namedMode, type TokenMode, type TokenSet } from './sets.ts';

/** Tokens Studio's `$themes`. One theme of each group, such as Brand and Mode, is on at a time. */
export function studioModes(
  themes: unknown[],
  order: unknown[],
  setNamed: (name: string) => TokenSet | undefined,
  spend: (cost: number) => void,
): TokenMode[] {
  if (themes.length === 0) return [];
  const ranks = new Map(order.map((name, index) => [name, index]));
  const described = themes.map((theme, index) => ({
    name: textOf(dig(theme, 'name')) ?? `Theme ${index + 1}`,
    group: compact(textOf(dig(theme, 'group'))?.normalize('NFKC') ?? ''),
    marks: entriesOf(dig(theme, 'selectedTokenSets')),
  }));
  const groups = [...groupBy(described, ({ group }) => group).values()];
  // A group of one is always on, and says nothing about which theme this is.
  const telling = new Set(
    groups.filter((group) => group.length > 1 || /dark/i.test(group[0]?.name ?? '')).flat(),
  );
  return combine(groups, spend).map((chosen) => {
    const marks = chosen.flatMap((theme) => theme.marks);
    spend(marks.length);
    const marked = (status: string) =>
      marks
        .filter(([, mark]) => compact(textOf(mark) ?? '') === status)
        .toSorted(([a], [b]) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0))
        .flatMap(([name]) => setNamed(name) ?? []);
    const named = telling.size > 0 ? chosen.filter((theme) => telling.has(theme)) : chosen;
    const shown = marked('enabled');
    return {
      ...namedMode(named.map(({ name }) => name).join(', ')),
      sets: [...marked('source'), ...shown],
      shown,
    };
  });
}
