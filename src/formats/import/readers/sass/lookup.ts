// Which declaration a variable's name stands for, among the sheets that were imported together.
import { groupBy } from '../../../../lib/group-by.ts';
import type { Place } from '../../findings.ts';
import { stemOf } from '../../names.ts';
import type { Variable } from '../css/variables.ts';

/** A variable of Sass or Less. Its name begins with `$` in both. */
export interface SassVariable {
  name: string;
  text: string;
  place: Place;
  isLess: boolean;
  /** With `!default`, it gives way to a declaration in another file. */
  isDefault: boolean;
  /** It is set in `@use … with`, and so belongs to the module that is used. */
  isConfigured?: boolean;
  isReplaced?: boolean;
  /** What each variable that it uses was at this point of its file. */
  earlier: ReadonlyMap<string, SassVariable | undefined>;
  /** The module behind each namespace that its file gives with `@use … as`. */
  modules: ReadonlyMap<string, string>;
  /** The custom property that takes its value. */
  target?: Variable;
}

/** To Sass, a hyphen and an underscore in a name are the same. */
export const keyOf = (name: string): string => name.replaceAll('_', '-');

/** `theme/_brand.scss` and `brand/_index.scss` are both the module `brand`. */
export const moduleOf = (path: string): string =>
  stemOf(path.replace(/\/_?index\.\w+$/, '')).replace(/^_/, '');

/** As in `$map: map-merge($map, …)`, where the first `$map` is another file's. */
const buildsOnNamesake = ({ name, earlier }: SassVariable) =>
  earlier.has(keyOf(name)) && !earlier.get(keyOf(name));

export function createLookup(variables: readonly SassVariable[]) {
  const listed = variables.filter(({ isReplaced, target }) => !isReplaced && !target);
  const indexBy = (scopeOf: (file: string) => string) =>
    new Map(listed.map((each) => [`${scopeOf(each.place.file)}\n${keyOf(each.name)}`, each]));
  const [inFile, inModule] = [indexBy(String), indexBy(moduleOf)];
  const byStrength = listed.toSorted((a, b) => Number(a.isDefault) - Number(b.isDefault));
  const shared = groupBy(byStrength, ({ name }) => keyOf(name));
  const originals = groupBy(
    byStrength.filter((each) => !buildsOnNamesake(each)),
    ({ name }) => keyOf(name),
  );

  function overriding(variable: SassVariable): SassVariable {
    const other = shared.get(keyOf(variable.name))?.[0];
    const isStronger = other && !other.isDefault && other.place.file !== variable.place.file;
    return variable.isDefault && isStronger ? other : variable;
  }

  const inOtherFile = (key: string, { place }: SassVariable) =>
    originals.get(key)?.find((each) => each.place.file !== place.file);

  function inNamespace(namespace: string, key: string, user: SassVariable) {
    const earlier = user.earlier.get(key);
    if (earlier?.isConfigured) return earlier;
    const named = inModule.get(`${user.modules.get(namespace) ?? namespace}\n${key}`);
    // A module may only forward the variables of others.
    const found = named && named.place.file !== user.place.file ? named : inOtherFile(key, user);
    return found && overriding(found).isConfigured ? overriding(found) : found;
  }

  /** The declaration that `user` means by a name. It is never `user` itself. */
  function lookUp(name: string, user: SassVariable): SassVariable | undefined {
    const dot = name.indexOf('.');
    const key = keyOf(name.slice(dot + 1));
    if (dot > 0) {
      const found = inNamespace(name.slice(0, dot), key, user);
      return found === user ? undefined : found;
    }
    if (key === keyOf(user.name)) return user.earlier.get(key) ?? inOtherFile(key, user);
    const found =
      user.earlier.get(key) ?? inFile.get(`${user.place.file}\n${key}`) ?? shared.get(key)?.[0];
    return found && overriding(found);
  }

  return { lookUp, overriding };
}
