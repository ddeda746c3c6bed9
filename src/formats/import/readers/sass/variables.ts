import { list } from 'postcss';
import { looksLikeColor } from '../../color-value.ts';
import { checkDepth } from '../../decode.ts';
import type { Findings, Place } from '../../findings.ts';
import type { Variable } from '../css/variables.ts';
import { createAllowance, createResolver, missingReference } from '../references.ts';
import { evaluate, type SassValue } from './evaluate.ts';

/** A variable of Sass or Less. Its name begins with `$` in both. */
export interface SassVariable {
  name: string;
  text: string;
  place: Place;
  isLess: boolean;
  /** With `!default`, it gives way to a declaration in another file. */
  isDefault: boolean;
  isReplaced?: boolean;
  /** What each variable that it uses was at this point of its file. */
  earlier: ReadonlyMap<string, SassVariable | undefined>;
  /** The custom property that takes its value. */
  target?: Variable;
}

/** To Sass, a hyphen and an underscore in a name are the same. */
export const keyOf = (name: string): string => name.replaceAll('_', '-');

/** Adds a value, or each entry of a map under the map's name. */
function addValue(place: Place, path: string[], value: SassValue, findings: Findings): void {
  checkDepth(path.length);
  if (value instanceof Map) {
    findings.count(value.size);
    for (const [key, entry] of value) addValue(place, [...path, key], entry, findings);
    return;
  }
  const name = path.join('.');
  if (value instanceof Error) findings.addUnresolved(place, name, value.message);
  else if (looksLikeColor(value) && list.space(value).length === 1)
    findings.addColor(place, name, value);
  else findings.addOther(place, name, value);
}

/** Works out the variables of all sheets together, as far as that needs no Sass compiler. */
export function addSassValues(variables: readonly SassVariable[], findings: Findings): void {
  const spend = createAllowance(30_000_000);
  const listed = variables.filter(({ isReplaced, target }) => !isReplaced && !target);
  const inFile = new Map(listed.map((each) => [`${each.place.file}\n${keyOf(each.name)}`, each]));
  const shared = new Map<string, SassVariable>();
  for (const each of listed) {
    const before = shared.get(keyOf(each.name));
    if (!before || (before.isDefault && !each.isDefault)) shared.set(keyOf(each.name), each);
  }
  const overriding = (variable: SassVariable) => {
    const other = shared.get(keyOf(variable.name));
    const isStronger = other && !other.isDefault && other.place.file !== variable.place.file;
    return variable.isDefault && isStronger ? other : variable;
  };

  const resolve = createResolver<SassVariable, SassValue>((variable, need) => {
    const { text, earlier, place, isLess } = variable;
    spend(text.length);
    const valueOf = (name: string) => {
      const key = keyOf(name);
      const found = earlier.get(key) ?? inFile.get(`${place.file}\n${key}`) ?? shared.get(key);
      if (found) return need(overriding(found));
      return missingReference(isLess ? name.replace('$', '@') : name);
    };
    return evaluate(text, { valueOf, spend, isLess });
  });

  for (const variable of variables) {
    const { name, place, target, isReplaced } = variable;
    const value = resolve(variable);
    if (target && typeof value === 'string') target.text = value;
    if (target || isReplaced || overriding(variable) !== variable) continue;
    addValue(place, [name.slice(1)], value, findings);
  }
}
