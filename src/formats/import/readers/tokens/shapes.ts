// JSON of several shapes, recast as the token files that the rest of this folder reads.
import { isRecord } from '../../../../lib/records.ts';
import { dig, entriesOf, itemsOf, textOf } from '../../json.ts';
import { figmaModeTrees, figmaValues } from './figma.ts';
import { modeFiles, type ModeValue } from './mode-files.ts';
import { isThemeList } from './modes.ts';
import { withNamedItems } from './named-items.ts';
import { isResolver } from './resolver.ts';
import type { TokenFile } from './sets.ts';

const hasSets = (token: unknown) =>
  entriesOf(dig(token, 'sets')).some(
    ([, set]) => (dig(set, 'value') ?? dig(set, 'sets')) !== undefined,
  );

/** Adobe Spectrum gives each token a value for each of its `sets`, which may have sets again. */
function valuesInSets(json: unknown): ModeValue[] {
  const tokens = entriesOf(json);
  if (!tokens.some(([, token]) => hasSets(token))) return [];
  function valueIn(node: unknown, mode: string): unknown {
    const sets = dig(node, 'sets');
    if (!isRecord(sets)) return dig(node, 'value') ?? node;
    return valueIn(dig(sets, mode) ?? Object.values(sets)[0], mode);
  }
  return tokens.flatMap(([name, token]) => {
    const modes = hasSets(token) ? entriesOf(dig(token, 'sets')).map(([mode]) => mode) : [''];
    return modes.map((mode) => ({ name, mode, value: valueIn(token, mode) }));
  });
}

/** `[{ name, value, mode }]`, as GitHub Primer writes for Figma. */
function valuesInList(json: unknown): ModeValue[] {
  const values = itemsOf(json).flatMap((item) => {
    const [name, mode] = [textOf(dig(item, 'name')), textOf(dig(item, 'mode'))];
    const value = dig(item, 'value');
    return name && value !== undefined
      ? [{ name, mode: mode ?? '', type: dig(item, 'type'), value }]
      : [];
  });
  const isWhole = values.length === itemsOf(json).length;
  return isWhole && new Set(values.map(({ mode }) => mode)).size > 1 ? values : [];
}

export function tokenFilesIn(file: string, json: unknown): TokenFile[] {
  if (isResolver(json) || isThemeList(json)) return [{ file, json }];
  const format = 'Figma variables';
  const variables = figmaValues(json);
  if (variables.length > 0) return modeFiles(file, variables, format);
  const trees = figmaModeTrees(json);
  if (trees.length > 0) return trees.map(([mode, tree]) => ({ file, json: tree, mode, format }));
  const values = [...valuesInSets(json), ...valuesInList(json)];
  return values.length > 0 ? modeFiles(file, values) : [{ file, json: withNamedItems(json) }];
}
