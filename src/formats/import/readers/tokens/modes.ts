// Each dialect has its own way to say which tokens are in force together.
import { isOneOf, isRecord } from '../../../../lib/records.ts';
import { SCHEME_IDS } from '../../../../theme/roles.ts';
import type { Findings } from '../../findings.ts';
import { dig, entriesOf, itemsOf, textOf, type JsonObject } from '../../json.ts';
import { schemeNamedBy, schemeOfFile, stemOf } from '../../names.ts';
import { isResolver, resolverModes } from './resolver.ts';
import { createSet, namedMode, type TokenFile, type TokenMode, type TokenSet } from './sets.ts';
import { studioModes } from './studio-themes.ts';

/** A resolver may have extensions only on its sets, and Tokens Studio only in its `$metadata`. */
export const ownExtension = (json: unknown): unknown =>
  [json, dig(json, 'sets', 'base'), dig(json, '$metadata')]
    .map((holder) => dig(holder, '$extensions', 'app.tonewright'))
    .find(Boolean);

export const isThemeList = (json: unknown) => isRecord(dig(json, '0', 'selectedTokenSets'));
const isSetOrder = (json: unknown) => Array.isArray(dig(json, 'tokenSetOrder'));

/** Tokens Studio's sets are top-level keys that aliases leave out, even with no `$themes`. */
function holdsSets(json: JsonObject): boolean {
  if ('$themes' in json || '$metadata' in json) return true;
  const head = /"value":"[^"{]{0,20}\{([^.{}"]{1,200})/.exec(JSON.stringify(json))?.[1];
  if (head === undefined || head in json) return false;
  return Object.values(json).some((set) => isRecord(dig(set, head)));
}

function setOfFile({ file, json, mode }: TokenFile, isOwn: boolean): TokenSet {
  const modeName = mode ?? textOf(dig(json, '$extensions', 'com.figma.modeName'));
  const name = modeName ?? stemOf(file);
  const stated = dig(ownExtension(json), 'scheme');
  // The name of one of Tonewright's files holds the theme's, which may be “Dark forest”.
  const named = modeName ? schemeNamedBy(modeName) : schemeOfFile(file);
  const implied = isOwn || ownExtension(json) ? undefined : named;
  const tree = isRecord(json) ? json : Object.fromEntries(itemsOf(json).entries());
  return createSet(name, file, tree, isOneOf(SCHEME_IDS, stated) ? stated : implied);
}

type SetFinder = (name: string) => TokenSet | undefined;

/** By as much of a path as matches, because dropped files come without their folders. */
function finderOf(sets: readonly TokenSet[], pathOf: (set: TokenSet) => string): SetFinder {
  const tailsOf = (path: string) => {
    const parts = path
      .toLowerCase()
      .replace(/\.json$/, '')
      .split('/')
      .slice(-8);
    return parts.map((_, start) => parts.slice(start).join('/'));
  };
  const byTail = new Map(sets.flatMap((set) => tailsOf(pathOf(set)).map((tail) => [tail, set])));
  return (name) =>
    tailsOf(name)
      .map((tail) => byTail.get(tail))
      .find(Boolean);
}

export function modesOf(
  files: readonly TokenFile[],
  findings: Findings,
  spend: (cost: number) => void,
): TokenMode[] {
  const bundles: TokenMode[] = [];
  const inner: TokenSet[] = [];
  const loose: TokenSet[] = [];
  const ownFiles = new Set(findings.embedded.map(({ file }) => file));
  for (const tokenFile of files) {
    const { file, json } = tokenFile;
    if (isResolver(json) || isThemeList(json) || isSetOrder(json)) continue;
    if (!isRecord(json) || !holdsSets(json)) {
      loose.push(setOfFile(tokenFile, ownFiles.has(file)));
      continue;
    }
    const sets = entriesOf(json).flatMap(([name, tree]) =>
      isRecord(tree) && !name.startsWith('$')
        ? createSet(name, file, tree, schemeNamedBy(name))
        : [],
    );
    const order = itemsOf(dig(json, '$metadata', 'tokenSetOrder'));
    const byName = new Map(sets.map((set) => [set.name, set]));
    for (const mode of studioModes(
      itemsOf(json.$themes),
      order,
      (name) => byName.get(name),
      spend,
    )) {
      bundles.push(mode);
    }
    for (const set of sets) inner.push(set);
    findings.formats.add('Tokens Studio');
  }

  const setNamed = finderOf(loose, ({ file }) => file);
  const order = itemsOf(dig(files.find(({ json }) => isSetOrder(json))?.json, 'tokenSetOrder'));
  const stated = bundles.concat(
    files.flatMap((each) => {
      if (isResolver(each.json)) return resolverModes(each, setNamed, findings, spend);
      if (!isThemeList(each.json)) return [];
      findings.formats.add('Tokens Studio');
      return studioModes(itemsOf(each.json), order, setNamed, spend);
    }),
  );
  const covered = new Set(stated.flatMap(({ shown }) => shown));
  const rest = [...inner, ...loose].filter((set) => !covered.has(set));
  return [
    ...stated,
    ...rest.map((set) => ({ label: set.name, scheme: set.scheme, sets: [set], shown: [set] })),
  ];
}

/** Older drafts keep a token's modes in its extensions. Each becomes a set over the plain values. */
export function modesInTokens(sets: readonly TokenSet[], findings: Findings): TokenMode[] {
  const byName = new Map<string, TokenSet>();
  for (const token of sets.flatMap(({ tokens }) => [...tokens.values()])) {
    const values = dig(token.extensions, 'mode') ?? dig(token.extensions, 'modes');
    for (const [name, value] of entriesOf(values)) {
      findings.count(1);
      const set = byName.get(name) ?? createSet(name, token.set.file, {}, schemeNamedBy(name));
      set.tokens.set(token.name, { ...token, value: dig(value, '$value') ?? value });
      byName.set(name, set);
    }
  }
  return [...byName].map(([label, set]) => ({
    ...namedMode(label),
    sets: [set],
    shown: [set],
  }));
}
