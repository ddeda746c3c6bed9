import type { SchemeId } from '../../../../theme/roles.ts';
import type { JsonObject } from '../../json.ts';

export interface Token {
  /** Its path, joined by dots. */
  name: string;
  value: unknown;
  type?: string;
  /** The type of the nearest group that has one. An alias's target comes before it. */
  groupType?: string;
  extensions?: unknown;
  set: TokenSet;
}

/** One file, one Tokens Studio set, or one inline source of a resolver. */
export interface TokenSet {
  name: string;
  file: string;
  tree: JsonObject;
  scheme?: SchemeId;
  tokens: Map<string, Token>;
}

export const createSet = (name: string, file: string, tree: JsonObject, scheme?: SchemeId) => ({
  name,
  file,
  tree,
  scheme,
  tokens: new Map<string, Token>(),
});

export interface TokenFile {
  file: string;
  json: unknown;
}

/** Sets that are in force together. */
export interface TokenMode {
  label: string;
  scheme?: SchemeId;
  /** In the order of merging: the last one wins. */
  sets: TokenSet[];
  /** The sets whose tokens are listed; the others only serve aliases. */
  shown: TokenSet[];
  /** Aliases see nothing beyond `sets`. */
  isClosed?: boolean;
}
