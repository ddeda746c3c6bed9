// A DTCG resolver document: sets of sources, and modifiers that choose among them.
import { isRecord } from '../../../../lib/records.ts';
import type { Findings } from '../../findings.ts';
import { dig, entriesOf, itemsOf, textOf } from '../../json.ts';
import { combine } from './combine.ts';
import { pointerKeys } from './flatten.ts';
import { createSet, namedMode, type TokenFile, type TokenMode, type TokenSet } from './sets.ts';

export const isResolver = (json: unknown): boolean => Array.isArray(dig(json, 'resolutionOrder'));

interface Choice {
  label: string;
  sets: TokenSet[];
}

export function resolverModes(
  { file, json }: TokenFile,
  setNamed: (path: string) => TokenSet | undefined,
  findings: Findings,
  spend: (cost: number) => void,
): TokenMode[] {
  const inline = new Map<unknown, TokenSet>();
  const absent = new Set<string>();

  function setsOf(source: unknown, trail: readonly unknown[]): TokenSet[] {
    spend(1);
    const reference = textOf(dig(source, '$ref'));
    if (reference !== undefined) {
      const [path = ''] = reference.split('#');
      const other = path ? setNamed(path) : undefined;
      if (other) return [other];
      const target = path ? undefined : dig(json, ...pointerKeys(reference));
      if (trail.includes(target) || trail.length > 20) {
        findings.skip(reference, 'The resolver’s references are circular.');
      } else if (target !== undefined) return setsOf(target, [...trail, target]);
      else absent.add(reference);
      return [];
    }
    const sources = Array.isArray(source) ? source : dig(source, 'sources');
    if (Array.isArray(sources)) return sources.flatMap((each) => setsOf(each, trail));
    if (!isRecord(source)) return [];
    const set = inline.get(source) ?? createSet('', file, source);
    inline.set(source, set);
    return [set];
  }

  const steps = itemsOf(dig(json, 'resolutionOrder')).map((item): Choice[] => {
    const pointer = textOf(dig(item, '$ref'));
    const step = pointer?.startsWith('#') ? dig(json, ...pointerKeys(pointer)) : item;
    const contexts = entriesOf(dig(step, 'contexts'));
    if (contexts.length === 0) return [{ label: '', sets: setsOf(item, []) }];
    const isDefault = (label: string) => Number(label === dig(step, 'default'));
    return contexts
      .map(([label, sources]) => ({ label, sets: setsOf(sources, []) }))
      .toSorted((a, b) => isDefault(b.label) - isDefault(a.label));
  });
  for (const reference of absent) {
    findings.skip(reference, 'The resolver refers to it, but it is missing. Import them together.');
  }
  return combine(steps, spend).map((choices) => {
    const label = choices.flatMap((choice) => choice.label || []).join(', ');
    const sets = choices.flatMap((choice) => choice.sets);
    spend(sets.length);
    return { ...namedMode(label), sets, shown: sets, isClosed: true };
  });
}
