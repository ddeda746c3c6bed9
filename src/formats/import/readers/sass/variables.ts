import { list } from 'postcss';
import { looksLikeColor } from '../../color-value.ts';
import { checkDepth } from '../../decode.ts';
import type { Findings, Place } from '../../findings.ts';
import { createAllowance, createResolver, missingReference } from '../references.ts';
import { evaluate, variablesIn, type SassValue } from './evaluate.ts';
import { createLookup, type SassVariable } from './lookup.ts';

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
  const { lookUp, overriding } = createLookup(variables);
  const usedBy = (variable: SassVariable) =>
    variablesIn(variable.text).flatMap((name) => lookUp(name, variable) ?? []);
  const resolve = createResolver<SassVariable, SassValue>((variable, need) => {
    const { text, isLess } = variable;
    spend(text.length);
    const valueOf = (name: string) => {
      const found = lookUp(name, variable);
      if (found) return need(found);
      return missingReference(isLess ? name.replace('$', '@') : name);
    };
    return evaluate(text, { valueOf, spend, isLess });
  }, usedBy);

  for (const variable of variables) {
    const { name, place, target, isReplaced } = variable;
    const value = resolve(variable);
    if (target && typeof value === 'string') target.text = value;
    if (target || isReplaced || overriding(variable) !== variable) continue;
    addValue(place, [name.slice(1)], value, findings);
  }
}
