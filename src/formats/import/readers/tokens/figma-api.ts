// Variables as Figma's REST API gives them, recast as one token file a mode.
import { isRecord } from '../../../../lib/records.ts';
import { dig, entriesOf, itemsOf, textOf, type JsonObject } from '../../json.ts';
import type { TokenFile } from './sets.ts';

export const isFigmaResponse = (json: unknown): boolean =>
  isRecord(dig(json, 'meta', 'variableCollections'));

export function figmaModeFiles(file: string, json: unknown): TokenFile[] {
  const variables = dig(json, 'meta', 'variables');
  const modeNames = new Map(
    entriesOf(dig(json, 'meta', 'variableCollections')).flatMap(([, collection]) =>
      itemsOf(dig(collection, 'modes')).map((mode) => [dig(mode, 'modeId'), dig(mode, 'name')]),
    ),
  );
  const nameOf = (id: string) => textOf(dig(variables, id, 'name')) ?? id;
  const trees = new Map<string, JsonObject>();
  for (const [id, variable] of entriesOf(variables)) {
    for (const [modeId, value] of entriesOf(dig(variable, 'valuesByMode'))) {
      const tree = trees.get(modeId) ?? Object.create(null);
      const target = textOf(dig(value, 'id'));
      tree[nameOf(id)] = {
        $type: textOf(dig(variable, 'resolvedType')),
        $value: target === undefined ? value : `{${nameOf(target)}}`,
      };
      tree.$extensions ??= { 'com.figma.modeName': modeNames.get(modeId) ?? modeId };
      trees.set(modeId, tree);
    }
  }
  return [...trees.values()].map((tree) => ({ file, json: tree }));
}
