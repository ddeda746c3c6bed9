import type { Findings } from '../findings.ts';
import { addConstants, type Constant } from './apps/constants.ts';
import { readArgbAsSuch } from './argb.ts';
import { addCssValues, type Block } from './css/variables.ts';
import type { SassVariable } from './sass/lookup.ts';
import { addSassValues } from './sass/variables.ts';
import { addTokens } from './tokens/index.ts';
import type { TokenFile } from './tokens/sets.ts';

/** Values that may refer to others in another file, and so wait until all files are read. */
export interface LinkedValues {
  blocks: Block[][];
  sassVariables: SassVariable[][];
  tokenFiles: TokenFile[][];
  constants: Constant[][];
}

export const createLinkedValues = (): LinkedValues => ({
  blocks: [],
  sassVariables: [],
  tokenFiles: [],
  constants: [],
});

export function resolveLinkedValues(linked: LinkedValues, findings: Findings): void {
  addTokens(linked.tokenFiles.flat(), findings);
  // Only lists and tokens have been added so far. The other languages fix the order of channels.
  readArgbAsSuch(findings);
  // Sass comes before CSS, because it fills in the values of custom properties.
  addSassValues(linked.sassVariables.flat(), findings);
  addCssValues(linked.blocks.flat(), findings);
  addConstants(linked.constants.flat(), findings);
}
