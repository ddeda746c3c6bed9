import type { SchemeId } from '../../../../theme/roles.ts';
import type { JsonObject } from '../../json.ts';
import { schemeNamedBy, themeNamedBy } from '../../names.ts';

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
  /** The mode that it holds, where the file had several. */
  mode?: string;
  /** For people, where “Design tokens” would be wrong. */
  format?: string;
}

/** Sets that are in force together. */
export interface TokenMode {
  label: string;
  scheme?: SchemeId;
  /** Set where the files say which modes there are. It is empty for a plain “Light” or “Dark”. */
  theme?: string;
  /** In the order of merging: the last one wins. */
  sets: TokenSet[];
  /** The sets whose tokens are listed; the others only serve aliases. */
  shown: TokenSet[];
  /** Aliases see nothing beyond `sets`. */
  isClosed?: boolean;
}

export const namedMode = (label: string) => ({
  label,
  scheme: schemeNamedBy(label),
  theme: themeNamedBy(label),
});
