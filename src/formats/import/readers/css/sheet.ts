import { list, type AtRule, type Container, type Declaration } from 'postcss';
import { SCHEMES, schemeId } from '../../../../theme/roles.ts';
import { readLink } from '../../../../theme/settings/link.ts';
import { looksLikeColor } from '../../color-value.ts';
import { checkDepth } from '../../decode.ts';
import type { Findings } from '../../findings.ts';
import { schemeOfFile, stemOf } from '../../names.ts';
import type { LinkedValues } from '../linked-values.ts';
import { createSassCollector } from '../sass/collect.ts';
import { isDaisyTheme, placeDaisyThemes } from './daisy-themes.ts';
import { dialectOf, parseSheet } from './parse.ts';
import { placeOf } from './place.ts';
import { addVariable, type Block, type Variable } from './variables.ts';

const EMBEDDED = /^[!*]?\s*tonewright:\s*(\S.*)$/is;
const CONDITIONS = /^(?:media|supports|variant|container|mixin)$/i;
/** What these hold is either no theme, or exists only once Sass has run. */
const UNREAD = /keyframes$|^(?:function|each|for|while|property|font-face)$/i;

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** `color-scheme: dark` says what a rule is for more surely than its selector does. */
function takeColorScheme(block: Block, value: string): void {
  const mode = /^(?:only )?["']?(light|dark)["']?(?: only)?$/i.exec(value)?.[1]?.toLowerCase();
  if (mode !== 'dark' && (mode !== 'light' || !block.scheme)) return;
  block.scheme = schemeId(mode, SCHEMES[block.scheme ?? mode].level);
}

/** A sheet such as `dark.css` may leave it to its name to say which mode it is for. */
function takeSchemeOfFile(file: string, blocks: readonly Block[]): void {
  const scheme = schemeOfFile(file);
  if (!scheme || scheme === 'light' || blocks.some((block) => block.scheme && block.group)) return;
  for (const block of blocks) Object.assign(block, { scheme, group: block.group || stemOf(file) });
}

/** Reads the variables of a style sheet in CSS, Sass or Less, by the rule that they stand in. */
export function readSheet(file: string, text: string, findings: Findings, linked: LinkedValues) {
  const dialect = dialectOf(file, text);
  const sass = createSassCollector(file, dialect, findings);
  const blocks = new Map<unknown, Block>();
  const daisyThemes = new Map<AtRule, Block>();
  const properties: Variable[] = [];
  let ownSelector: string | undefined;
  let isOwn = false;

  function blockAt(path: readonly string[], container: Container): Block {
    const key = isDaisyTheme(container) ? container : path.join(' ');
    const block = blocks.get(key) ?? { file, ...placeOf(path, ownSelector), variables: new Map() };
    blocks.set(key, block);
    if (isDaisyTheme(container)) daisyThemes.set(container, block);
    return block;
  }

  function declare({ prop, value }: Declaration, block: Block): void {
    const variable = { name: prop, text: oneLine(value), block };
    if (/^(?:--|#\{\$[\w-]*prefix\})/i.test(prop)) {
      addVariable(variable, findings);
      sass.fillIn(variable);
    } else if (/^color-scheme$/i.test(prop)) takeColorScheme(block, variable.text);
    else properties.push(variable);
  }

  function visit(container: Container, path: string[], depth: number): void {
    checkDepth(depth);
    let block: Block | undefined;
    for (const node of container.nodes ?? []) {
      if (node.type === 'comment') {
        sass.readComment(node.text);
        const fragment = EMBEDDED.exec(node.text)?.[1];
        if (!fragment || !/\w=/.test(fragment)) continue;
        findings.embedded.push({ file, ...readLink(fragment) });
        isOwn = true;
      } else if (node.type === 'rule') {
        const selector = oneLine(node.selector).slice(0, 400);
        if (isOwn) ownSelector ??= list.comma(selector)[0];
        visit(node, [...path, selector], depth + 1);
      } else if (node.type === 'atrule') {
        if (UNREAD.test(node.name)) continue;
        if (/^(?:use|forward)$/i.test(node.name)) sass.configure(node.params);
        const condition = `@${node.name} ${oneLine(node.params).slice(0, 400)}`;
        visit(node, CONDITIONS.test(node.name) ? [...path, condition] : path, depth + 1);
        if (/^theme$/i.test(node.name)) findings.formats.add('Tailwind CSS');
      } else if (!node.prop.startsWith('$')) declare(node, (block ??= blockAt(path, container)));
      else if (depth === 0) sass.declare(node.prop, node.value);
    }
  }

  visit(parseSheet(text, dialect), [], 0);
  const all = [...blocks.values()];
  const hasVariables = sass.variables.length > 0 || all.some(({ variables }) => variables.size > 0);
  for (const property of properties) {
    // A sheet with no variables still has its colours. In an export, any value may be an edit.
    if (isOwn) findings.addOther(property.block, property.name, property.text);
    else if (!hasVariables && looksLikeColor(property.text)) addVariable(property, findings);
  }
  placeDaisyThemes(daisyThemes, findings);
  if (!isOwn && daisyThemes.size === 0) takeSchemeOfFile(file, all);
  findings.hasSass ||= dialect === 'Sass';
  linked.blocks.push(all);
  linked.sassVariables.push(sass.variables);
  if (dialect !== 'CSS' || !findings.formats.has('Tailwind CSS')) findings.formats.add(dialect);
}
