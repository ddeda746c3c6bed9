// daisyUI declares each theme in a block of its own, with options that say how it is used.
import type { AtRule, Container } from 'postcss';
import type { Findings } from '../../findings.ts';
import type { Block } from './variables.ts';

export const isDaisyTheme = (node: Container): node is AtRule =>
  node.type === 'atrule' && 'params' in node && /daisyui[/-]theme/i.test(String(node.params));

function optionOf({ nodes = [] }: AtRule, name: string): string {
  const option = nodes.findLast((node) => node.type === 'decl' && node.prop.toLowerCase() === name);
  return option?.type === 'decl' ? option.value.replace(/["']/g, '').trim() : '';
}

/** The default theme and the one for `prefersdark` are the light and dark side of one theme. */
export function placeDaisyThemes(blocks: ReadonlyMap<AtRule, Block>, findings: Findings): void {
  const themes = [...blocks].map(([rule, block], index) => ({
    block,
    name: optionOf(rule, 'name') || `Theme ${index + 1}`,
    dataTheme: optionOf(rule, 'name') || undefined,
    isDefault: /^true$/i.test(optionOf(rule, 'default')),
    prefersDark: /^true$/i.test(optionOf(rule, 'prefersdark')),
  }));
  const isLight = ({ block, prefersDark }: (typeof themes)[number]) =>
    !block.scheme && !prefersDark;
  const main = themes.find(({ isDefault }) => isDefault) ?? themes.find(isLight) ?? themes[0];
  if (!main) return;
  const darkSide = isLight(main) ? themes.find(({ prefersDark }) => prefersDark) : undefined;
  for (const theme of themes) {
    const { block, name, dataTheme } = theme;
    Object.assign(block, {
      group: name,
      dataTheme,
      theme: theme === darkSide ? main.name : name,
      scheme: isLight(theme) ? 'light' : 'dark',
    });
  }
  findings.defaultTheme ??= main.name;
  findings.formats.add('daisyUI');
}
