import { CssSyntaxError, list, parse, type Container, type Root } from 'postcss';
import { readLink } from '../../../../theme/settings/link.ts';
import { looksLikeColor } from '../../color-value.ts';
import { placeOf } from './place.ts';
import type { Block, Variable } from './variables.ts';
import { checkDepth } from '../../decode.ts';
import type { Findings } from '../../findings.ts';

const EMBEDDED = /^[!*]?\s*tonewright:\s*(\S.*)$/is;
const CONDITIONS = /^(?:media|supports|variant|container)$/i;

/** A rule with a declaration in it, a custom property on its own, or Tonewright's comment. */
export const isCss = (text: string): boolean =>
  /\{[^{}]{0,400}?:|(?:^|[{;])[ \t]*--[^\s:;{]+ *:|\/\*!? *tonewright:/im.test(text);

function parseCss(text: string): Root {
  try {
    // Without `map: false`, a comment in the file could name another file to be read.
    return parse(text, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const reason = error.reason.slice(0, 80).replace(/^\w/, (first) => first.toLowerCase());
    throw new Error(`The CSS is broken at line ${error.line}: ${reason}.`, { cause: error });
  }
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** The variables of a style sheet, by the rule that they stand in. */
export function readCssBlocks(file: string, text: string, findings: Findings): Block[] {
  const root = parseCss(text);
  const blocks = new Map<string, Block>();
  const plain: Variable[] = [];
  let ownSelector: string | undefined;
  let isOwn = false;

  function blockAt(path: readonly string[]): Block {
    const key = path.join(' ');
    const block = blocks.get(key) ?? { file, ...placeOf(path, ownSelector), variables: new Map() };
    blocks.set(key, block);
    return block;
  }

  function visit(container: Container, path: string[], depth: number): void {
    checkDepth(depth);
    let block: Block | undefined;
    for (const node of container.nodes ?? []) {
      if (node.type === 'comment') {
        const fragment = EMBEDDED.exec(node.text)?.[1];
        if (!fragment || !/\w=/.test(fragment)) continue;
        findings.embedded.push({ file, ...readLink(fragment) });
        isOwn = true;
      } else if (node.type === 'rule') {
        const selector = oneLine(node.selector).slice(0, 400);
        if (isOwn) ownSelector ??= list.comma(selector)[0];
        visit(node, [...path, selector], depth + 1);
      } else if (node.type === 'atrule') {
        if (/keyframes$/i.test(node.name)) continue;
        const condition = `@${node.name} ${oneLine(node.params).slice(0, 400)}`;
        visit(node, CONDITIONS.test(node.name) ? [...path, condition] : path, depth + 1);
        if (/^theme$/i.test(node.name)) findings.formats.add('Tailwind CSS');
      } else {
        block ??= blockAt(path);
        const variable = { name: node.prop, text: oneLine(node.value), block };
        if (/^(?:--|\$)/.test(node.prop)) addVariable(variable, findings);
        else if (looksLikeColor(variable.text)) plain.push(variable);
      }
    }
  }

  visit(root, [], 0);
  // A sheet with no variables still has its colours.
  if ([...blocks.values()].every(({ variables }) => variables.size === 0)) {
    for (const variable of plain) addVariable(variable, findings);
  }
  return [...blocks.values()];
}

export function addVariable(variable: Variable, findings: Findings): void {
  const { name, text, block } = variable;
  const earlier = block.variables.get(name);
  findings.count(1);
  if (earlier && earlier.text !== text) {
    const reason = 'It is declared twice in one rule, and the later value counts.';
    findings.skip(name.replace(/^--/, ''), reason, block.group);
  }
  block.variables.set(name, variable);
}
