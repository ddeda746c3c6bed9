// Figma's variables, as its API and the common export plugins give them.
import { isRecord } from '../../../../lib/records.ts';
import { dig, entriesOf, itemsOf, textOf } from '../../json.ts';
import type { ModeValue } from './mode-files.ts';

/** Each of these formats has lists in some places and tables by id in others. */
const membersOf = (value: unknown): unknown[] =>
  isRecord(value) ? Object.values(value) : itemsOf(value);

function collectionsIn(json: unknown): unknown[] {
  const root = dig(json, 'meta') ?? json;
  const listed = dig(root, 'variableCollections') ?? dig(root, 'collections');
  return [root, ...itemsOf(root), ...membersOf(listed)];
}

const modeNamesOf = (collection: unknown): [unknown, unknown][] => {
  const modes = dig(collection, 'modes');
  return [
    ...entriesOf(modes),
    ...itemsOf(modes).map((mode): [unknown, unknown] => [dig(mode, 'modeId'), dig(mode, 'name')]),
  ];
};

const typeOf = (variable: unknown) => dig(variable, 'resolvedType') ?? dig(variable, 'type');

/** Variables with `valuesByMode`, whose modes and aliases are ids. */
function valuesById(collections: readonly unknown[]): ModeValue[] {
  const modeNames = new Map(collections.flatMap(modeNamesOf));
  const variables = collections.flatMap((collection) => {
    const own = dig(collection, 'variables');
    return [
      ...entriesOf(own),
      ...itemsOf(own).map((each) => [textOf(dig(each, 'id')) ?? '', each] as const),
    ];
  });
  const names = new Map(variables.map(([id, variable]) => [id, textOf(dig(variable, 'name'))]));
  return variables.flatMap(([id, variable]) =>
    entriesOf(dig(variable, 'valuesByMode')).map(([modeId, value]) => {
      const target = textOf(dig(value, 'id'));
      // A plugin also writes down the value of an alias into a collection that it leaves out.
      const resolved = dig(variable, 'resolvedValuesByMode', modeId, 'resolvedValue');
      return {
        name: textOf(dig(variable, 'name')) ?? id,
        mode: textOf(modeNames.get(modeId)) ?? modeId,
        type: typeOf(variable),
        value: resolved ?? (target === undefined ? value : `{${names.get(target) ?? target}}`),
      };
    }),
  );
}

/** Modes that each list their variables, whose aliases are names. */
const valuesInModes = (collections: readonly unknown[]): ModeValue[] =>
  collections
    .flatMap((collection) => itemsOf(dig(collection, 'modes')))
    .flatMap((mode) =>
      itemsOf(dig(mode, 'variables')).map((variable) => {
        const value = dig(variable, 'value');
        const target = textOf(dig(value, 'name'));
        return {
          name: textOf(dig(variable, 'name')) ?? '',
          mode: textOf(dig(mode, 'name')) ?? '',
          type: typeOf(variable),
          value: target === undefined ? value : `{${target}}`,
        };
      }),
    );

/** The values of all variables; none if the JSON is not of this kind. */
export function figmaValues(json: unknown): ModeValue[] {
  const collections = collectionsIn(json);
  return [...valuesById(collections), ...valuesInModes(collections)];
}

/** `[{ Collection: { modes: { Light: tokens } } }]`: a tree of tokens for each mode. */
export const figmaModeTrees = (json: unknown): [mode: string, tree: unknown][] =>
  itemsOf(json)
    .flatMap((item) => entriesOf(item))
    .flatMap(([, collection]) => entriesOf(dig(collection, 'modes')))
    .filter(([, tree]) => isRecord(tree));
