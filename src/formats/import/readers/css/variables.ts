import { list } from 'postcss';
import { MODES, SCHEMES, schemeId, type Mode } from '../../../../theme/roles.ts';
import { looksLikeColor } from '../../color-value.ts';
import type { Findings, Place } from '../../findings.ts';
import { checkLength, createResolver, quotePath } from '../references.ts';
import { createChannelReader } from './channels.ts';
import { DAISYUI_4_NAMES } from './daisy-names.ts';

/** The variables under one selector and its conditions. */
export interface Block extends Place {
  variables: Map<string, Variable>;
}

export interface Variable {
  name: string;
  text: string;
  block: Block;
}

/** The first `var()`, with a fallback that may hold two levels of brackets. */
const VAR = /var\( ?(--[^\s,()]+) ?(?:,((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)/i;
const ONE_VAR = /^(?:\w+\( ?)?var\( ?--([^\s,()]+) ?\)(?: ?\))?$/i;
const MOST_SUBSTITUTIONS = 50;

export function addVariable(variable: Variable, findings: Findings): void {
  const { name, text, block } = variable;
  const earlier = block.variables.get(name);
  findings.count(1);
  // Tailwind's `@theme inline` passes a variable on under its own name.
  if (text.replaceAll(' ', '') === `var(${name})`) return;
  if (earlier && earlier.text !== text) {
    const reason = 'It is declared twice in one rule, and the later value counts.';
    findings.skip(name.replace(/^--/, ''), reason, block.group);
  }
  block.variables.set(name, variable);
}

/**
 * Finds a variable as the cascade would: in its own rule, its own theme, or the shared rules, each
 * by scheme and then by mode. Failing those, any rule will do.
 */
function createLookup(blocks: readonly Block[]) {
  const byScope = new Map<string, Variable>();
  for (const { file, scheme = 'light', theme = '', isConditional, variables } of blocks) {
    for (const [name, variable] of variables) {
      byScope.set(name, variable);
      if (isConditional) continue;
      for (const source of [file, ''])
        byScope.set([source, theme, scheme, name].join('\n'), variable);
    }
  }
  return (name: string, { file, variables, scheme = 'light', theme = '' }: Block) => {
    const own = variables.get(name);
    if (own) return own;
    for (const owner of [theme, '']) {
      for (const each of [scheme, SCHEMES[scheme].mode, 'light']) {
        const key = [owner, each, name].join('\n');
        const found = byScope.get(`${file}\n${key}`) ?? byScope.get(`\n${key}`);
        if (found) return found;
      }
    }
    return byScope.get(name);
  };
}

function byMode(text: string): Record<Mode, string> | null {
  const [light, dark] = list.comma(/^light-dark\((.*)\)$/i.exec(text)?.[1] ?? '');
  return light && dark ? { light, dark } : null;
}

/** Resolves the variables of all style sheets together, and sorts the colours from the rest. */
export function addCssValues(blocks: readonly Block[], findings: Findings): void {
  const lookUp = createLookup(blocks);
  const resolve = createResolver<Variable, string>(({ text: written, block }, need) => {
    let text = checkLength(written);
    for (let left = MOST_SUBSTITUTIONS, match; left > 0 && (match = VAR.exec(text)); left--) {
      const [whole, name = '', fallback] = match;
      const target = lookUp(name, block);
      const value = target ? need(target) : fallback?.trim();
      if (value === undefined)
        throw new Error(`It refers to ${quotePath(name)}, which is missing.`);
      text = checkLength(text.replace(whole, () => value));
    }
    return text;
  });
  const variables = blocks.flatMap((block) => [...block.variables.values()]);
  const isDaisyui4 = ['--b1', '--pc'].every((wanted) =>
    variables.some(({ name }) => name === wanted),
  );
  const withFunction = createChannelReader(variables, isDaisyui4);

  function add(place: Place, { name: written, text: source }: Variable, text: string): void {
    const name = written.replace(/^--/, '');
    const css = withFunction(written, text);
    const isOneValue = css.includes(' ') ? list.space(css).length === 1 : true;
    if (!isOneValue || !looksLikeColor(css)) {
      findings.addOther(place, name, text).data = source;
      return;
    }
    const color = findings.addColor(place, name, css);
    if (!color) return;
    if (css !== text) color.channels = text;
    color.aliasOf = ONE_VAR.exec(source)?.[1];
    if (name === written) color.described = `${place.group} ${name === 'color' ? 'text' : name}`;
    else if (isDaisyui4) color.described = DAISYUI_4_NAMES.get(name);
  }

  for (const variable of variables) {
    const { variables: _variables, ...place } = variable.block;
    const text = resolve(variable);
    if (text instanceof Error) {
      findings.addUnresolved(place, variable.name.replace(/^--/, ''), text.message);
      continue;
    }
    const pair = byMode(text);
    if (!pair) add(place, variable, text);
    for (const mode of pair ? MODES : []) {
      const scheme = schemeId(mode, SCHEMES[place.scheme ?? mode].level);
      add(
        { ...place, group: `${place.group} ${mode}`.trim(), scheme },
        variable,
        pair?.[mode] ?? text,
      );
    }
  }
}
