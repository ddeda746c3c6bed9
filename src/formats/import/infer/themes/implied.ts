import { groupBy } from '../../../../lib/group-by.ts';
import { stemOf, themeNamedBy } from '../../names.ts';
import type { Candidate } from '../names/candidates.ts';
import { namesPrimary } from '../seeds/by-name.ts';

const sourceOf = ({ color }: Candidate) => `${color.file}\n${color.set ?? ''}`;

/** The groups that name a primary, if any two give one name different values in one mode. */
function rivals(
  primaries: readonly Candidate[],
  groupOf: (each: Candidate) => string,
  nameOf: (each: Candidate) => string,
) {
  const namesakes = groupBy(primaries, (each) => `${each.mode} ${each.step} ${nameOf(each)}`);
  const differ = (same: Candidate[], keyOf: (each: Candidate) => string) =>
    new Set(same.map(keyOf)).size > 1;
  const disputed = [...namesakes.values()].filter(
    (same) => differ(same, groupOf) && differ(same, ({ color }) => color.hex),
  );
  const names = new Set(disputed.map(([first]) => first && nameOf(first)));
  return groupBy(
    primaries.filter((each) => names.has(nameOf(each))),
    groupOf,
  );
}

/** Files, token sets and parts of names are themes too, where they disagree about the primary. */
export function nameImpliedThemes(candidates: readonly Candidate[]): void {
  const shared = () => candidates.filter(({ theme }) => theme === '');
  const sources = rivals(shared().filter(namesPrimary), sourceOf, ({ color }) => color.name);
  const taken = new Map<string, string>();
  const names = new Map<string, string>();
  for (const [source, [first]] of sources) {
    if (!first) continue;
    const { file, set } = first.color;
    const plain = themeNamedBy(set || stemOf(file));
    const name =
      taken.has(`${first.mode} ${plain}`) || /^\d+$/.test(plain)
        ? set && set !== stemOf(file)
          ? set
          : file
        : plain;
    taken.set(`${first.mode} ${name}`, source);
    names.set(source, name);
  }
  for (const each of shared()) each.theme = names.get(sourceOf(each)) ?? '';

  const afterPrefix = ({ stem, prefix }: Candidate) => stem.replace(prefix, '').trim();
  const prefixes = rivals(shared().filter(namesPrimary), ({ prefix }) => prefix, afterPrefix);
  for (const each of shared()) {
    const prefix = [each.prefix, each.stem.split(' ')[0] ?? ''].find((start) =>
      prefixes.has(start),
    );
    if (!prefix) continue;
    const ownWords = Math.max(0, each.ownWords - prefix.split(' ').length);
    Object.assign(each, { theme: prefix, stem: each.stem.replace(prefix, '').trim(), ownWords });
  }
}
