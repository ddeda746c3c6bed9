import { groupBy } from '../../../../lib/group-by.ts';
import { SCHEMES } from '../../../../theme/roles.ts';
import { isColorObject } from './color-object.ts';
import { createTokenResolver, type Resolved } from './resolve.ts';
import type { Token, TokenMode, TokenSet } from './sets.ts';

/** Aliases are often typed in another letter case than their targets. */
const loosely = (path: string) => `\n${path.toLowerCase().replaceAll('/', '.')}`;

/** An alias may leave out the name of a set that wraps the tokens, such as `primitive`. */
const unwrapped = (path: string) => `\t${path}`;

/** For aliases into other files: a token of the same scheme is best, and one of none comes next. */
function createWideLookup(sets: readonly TokenSet[]) {
  const tokens = new Map<string, Token>();
  for (const { scheme, tokens: own } of sets) {
    for (const [path, token] of own) {
      const inner = path.slice(path.indexOf('.') + 1);
      for (const key of [path, loosely(path), ...(inner.includes('.') ? [unwrapped(inner)] : [])]) {
        tokens.set(`${scheme ?? 'plain'} ${key}`, token).set(`any ${key}`, token);
      }
    }
  }
  return (path: string, { scheme = 'light' }: TokenMode) =>
    tokens.get(`${scheme} ${path}`) ??
    tokens.get(`${SCHEMES[scheme].mode} ${path}`) ??
    tokens.get(`plain ${path}`) ??
    tokens.get(`any ${path}`);
}

/** What tells one outcome from another. Values that are no colours need not be told apart. */
function summaryOf(outcome: Resolved | Error): unknown {
  if (outcome instanceof Error) return outcome.message;
  const { value } = outcome;
  if (isColorObject(value)) return JSON.stringify(value);
  return typeof value === 'object' ? null : value;
}

/** Each token's value in each mode. One that is the same in all the modes that share it comes once. */
export function valuesByMode(
  modes: readonly TokenMode[],
  sets: readonly TokenSet[],
  spend: (cost?: number) => void,
) {
  const findAnywhere = createWideLookup(sets);
  const all = modes.flatMap((mode) => {
    const inForce = new Map<string, Token>();
    for (const { tokens } of mode.sets) {
      spend(tokens.size + 1);
      for (const [path, token] of tokens) inForce.set(path, token).set(loosely(path), token);
    }
    const resolve = createTokenResolver((path) => {
      spend();
      const find = (key: string) =>
        inForce.get(key) ?? (mode.isClosed ? undefined : findAnywhere(key, mode));
      return find(path) ?? find(loosely(path)) ?? find(unwrapped(path));
    });
    return [...new Set(mode.shown)]
      .flatMap(({ tokens }) => [...tokens.values()])
      .filter((token) => inForce.get(token.name) === token)
      .map((token) => {
        const scheme = mode.scheme ?? token.set.scheme;
        return { token, outcome: resolve(token), label: mode.label, scheme, theme: mode.theme };
      });
  });

  const byToken = groupBy(all, ({ token }) => token);
  const repeats = new Set<unknown>();
  for (const [{ set }, [first, ...rest]] of byToken) {
    if (!first || rest.length === 0) continue;
    const summary = summaryOf(first.outcome);
    if (rest.some(({ outcome }) => summaryOf(outcome) !== summary)) continue;
    const theme = rest.every((other) => other.theme === first.theme) ? first.theme : undefined;
    Object.assign(first, { label: set.name, scheme: set.scheme, theme });
    for (const repeat of rest) repeats.add(repeat);
  }
  return {
    values: all.filter((value) => !repeats.has(value)),
    unused: sets.flatMap(({ tokens }) => [...tokens.values()]).filter((t) => !byToken.has(t)),
  };
}
