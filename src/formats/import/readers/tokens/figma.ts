// Figma's variables, as its API and the common export plugins give them.
import { groupBy } from '../../../../lib/group-by.ts';
import { isRecord } from '../../../../lib/records.ts';
import { dig, entriesOf, itemsOf, textOf } from '../../json.ts';
import type { ModeValue } from './mode-files.ts';

type Member = readonly [id: string, member: unknown];

/** Each of these formats has lists in some places and tables by id in others. */
const membersOf = (value: unknown): Member[] => [
  ...entriesOf(value),
  ...itemsOf(value).map((each): Member => [textOf(dig(each, 'id')) ?? '', each]),
];

function collectionsIn(json: unknown): Member[] {
  const root = dig(json, 'meta') ?? json;
  const listed = dig(root, 'variableCollections') ?? dig(root, 'collections');
  return [...membersOf([root, ...itemsOf(root)]), ...membersOf(listed)];
}

const modeNamesOf = (collection: unknown): [unknown, unknown][] => {
  const modes = dig(collection, 'modes');
  return [
    ...entriesOf(modes),
    ...itemsOf(modes).map((mode): [unknown, unknown] => [dig(mode, 'modeId'), dig(mode, 'name')]),
  ];
};

const typeOf = (variable: unknown) => dig(variable, 'resolvedType') ?? dig(variable, 'type');

interface Address {
  collection: string;
  name: string;
}

interface FigmaValue extends ModeValue, Address {
  /** The variable that it is an alias of. */
  target?: Address;
}

const nameOf = (holder: unknown) => textOf(dig(holder, 'name')) ?? '';

/** Variables with `valuesByMode`, whose modes and aliases are ids. */
function valuesById(collections: readonly Member[]): FigmaValue[] {
  const modeNames = new Map(collections.flatMap(([, collection]) => modeNamesOf(collection)));
  const byId = new Map(collections);
  const variables = collections.flatMap(([, holder]) =>
    membersOf(dig(holder, 'variables')).map(([id, variable]) => {
      const owner = textOf(dig(variable, 'variableCollectionId'));
      const collection = nameOf(owner ? (byId.get(owner) ?? holder) : holder);
      return { id, variable, address: { collection, name: nameOf(variable) || id } };
    }),
  );
  const addresses = new Map(variables.map(({ id, address }) => [id, address]));
  return variables.flatMap(({ variable, address }) =>
    entriesOf(dig(variable, 'valuesByMode')).map(([modeId, value]) => {
      // A plugin also writes down the value of an alias into a collection that it leaves out.
      const resolved = dig(variable, 'resolvedValuesByMode', modeId, 'resolvedValue');
      const id = textOf(dig(resolved ?? value, 'id'));
      return {
        ...address,
        mode: textOf(modeNames.get(modeId)) ?? modeId,
        type: typeOf(variable),
        value: resolved ?? value,
        target: id === undefined ? undefined : (addresses.get(id) ?? { collection: '', name: id }),
      };
    }),
  );
}

/** Modes that each list their variables, whose aliases are names. */
const valuesInModes = (holder: unknown): FigmaValue[] =>
  itemsOf(dig(holder, 'modes')).flatMap((mode) =>
    itemsOf(dig(mode, 'variables')).map((variable) => {
      const value = dig(variable, 'value');
      const collection = textOf(dig(value, 'collection')) ?? nameOf(holder);
      return {
        collection: nameOf(holder),
        name: nameOf(variable),
        mode: nameOf(mode),
        type: typeOf(variable),
        value,
        target: nameOf(value) ? { collection, name: nameOf(value) } : undefined,
      };
    }),
  );

/** Where collections give one name different values in one mode, each puts its own name first. */
function createNamer(values: readonly FigmaValue[]): (address: Address) => string {
  const differ = (same: FigmaValue[], key: 'collection' | 'value') =>
    new Set(same.map((each) => JSON.stringify(each[key]))).size > 1;
  const disputed = new Set(
    [...groupBy(values, ({ mode, name }) => `${mode}\n${name}`).values()]
      .filter((same) => same.length > 1 && differ(same, 'collection') && differ(same, 'value'))
      .map(([first]) => first?.name),
  );
  return ({ collection, name }) =>
    collection && disputed.has(name) ? `${collection}/${name}` : name;
}

/** The values of all variables; none if the JSON is not of this kind. */
export function figmaValues(json: unknown): ModeValue[] {
  const collections = collectionsIn(json);
  const values = [
    ...valuesById(collections),
    ...collections.flatMap(([, collection]) => valuesInModes(collection)),
  ];
  const fullName = createNamer(values);
  return values.map(({ mode, type, value, target, ...address }) => ({
    name: fullName(address),
    mode,
    type,
    value: target ? `{${fullName(target)}}` : value,
  }));
}

/** `[{ Collection: { modes: { Light: tokens } } }]`: a tree of tokens for each mode. */
export const figmaModeTrees = (json: unknown): [mode: string, tree: unknown][] =>
  itemsOf(json)
    .flatMap((item) => entriesOf(item))
    .flatMap(([, collection]) => entriesOf(dig(collection, 'modes')))
    .filter(([, tree]) => isRecord(tree));
