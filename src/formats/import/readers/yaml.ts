import { load, YAMLException } from 'js-yaml';
import { LIMITS } from '../catalog.ts';
import { checkDepth } from '../decode.ts';
import type { Findings } from '../findings.ts';
import { SyntaxProblem } from '../json.ts';
import type { LinkedValues } from './linked-values.ts';
import { withNamedItems } from './tokens/named-items.ts';

/** Tokens in YAML, or in the front matter of a Markdown file such as DESIGN.md. */
export function readYaml(file: string, text: string, _findings: Findings, linked: LinkedValues) {
  const end = text.indexOf('\n---', text.search(/\S/));
  const isFrontMatter = text.trimStart().startsWith('---') && end > 0;
  try {
    const json = load(isFrontMatter ? text.slice(0, end) : text, { json: true });
    linked.tokenFiles.push([{ file, json: withNamedItems(json), format: 'YAML' }]);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (/maxDepth/.test(error.reason)) checkDepth(LIMITS.depth + 1);
    throw new SyntaxProblem('YAML', (error.mark?.line ?? 0) + 1, error.reason.slice(0, 80));
  }
}
