import { list } from 'postcss';
import { MODES, SCHEMES, schemeId, type Mode } from '../../../../theme/roles.ts';
import { looksLikeColor } from '../../color-value.ts';
import type { Findings, Place } from '../../findings.ts';
import { checkLength, createResolver, quotePath } from '../references.ts';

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
const MOST_SUBSTITUTIONS = 50;
const NUMBER = String.raw`-?[\d.]+`;
const ALPHA = String.raw`(?: ?[/,] ?[\d.]+%?)?`;
const BARE_HSL = new RegExp(`^${NUMBER}(?:deg)?,? ?${NUMBER}%,? ?${NUMBER}%${ALPHA}$`, 'i');
const BARE_NUMBERS = new RegExp(`^${NUMBER}%?(?:(?:, ?| )${NUMBER}){2}${ALPHA}$`);

/** Finds a variable as the cascade would: in its own rule, its scheme, its mode, or anywhere. */
function createLookup(blocks: readonly Block[]) {
  const byScope = new Map<string, Variable>();
  for (const { scheme, group, variables } of blocks) {
    const scope = scheme ?? (group === '' ? 'root' : 'other');
    for (const [name, variable] of variables) byScope.set(`${scope} ${name}`, variable);
  }
  return (name: string, { variables, scheme = 'light' }: Block): Variable | undefined => {
    const scopes = [scheme, SCHEMES[scheme].mode, 'root', 'light', 'other', 'dark'];
    const scope = scopes.find((each) => byScope.has(`${each} ${name}`));
    return variables.get(name) ?? byScope.get(`${scope} ${name}`);
  };
}

/** Tailwind 3 and daisyUI keep bare channels, and put the function round them where they are used. */
function withFunction(text: string, bareFunction: string): string {
  if (text.length > 60) return text;
  if (BARE_HSL.test(text)) return `hsl(${text})`;
  if (!BARE_NUMBERS.test(text)) return text;
  const isBytes = /^\d+,? ?\d+,? ?\d+(?![\d.])/.test(text);
  return `${isBytes && bareFunction !== 'oklch' ? 'rgb' : bareFunction}(${text})`;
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
  const usesOklch = variables.some(({ text }) => /oklch\( ?var/i.test(text));

  function add(place: Place, name: string, text: string): void {
    const css = withFunction(text, usesOklch ? 'oklch' : '');
    const isOneValue = css.includes(' ') ? list.space(css).length === 1 : true;
    if (isOneValue && looksLikeColor(css)) findings.addColor(place, name, css);
    else findings.addOther(place, name, text);
  }

  for (const variable of variables) {
    const { file, group, scheme } = variable.block;
    const name = variable.name.replace(/^(?:--|\$)/, '');
    const text = resolve(variable);
    if (text instanceof Error) {
      findings.addUnresolved(name, text.message, group);
      continue;
    }
    const pair = byMode(text);
    if (!pair) add({ file, group, scheme }, name, text);
    for (const mode of pair ? MODES : []) {
      const own = schemeId(mode, SCHEMES[scheme ?? mode].level);
      add({ file, group: `${group} ${mode}`.trim(), scheme: own }, name, pair?.[mode] ?? text);
    }
  }
}
