import { fileStem } from '../../../../theme/lookup.ts';
import type { Mode } from '../../../../theme/roles.ts';
import { DAISYUI_FAMILIES } from '../../../../theme/settings/kept-roles.ts';
import { rem, type CssVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { rule } from '../../web/css-rules.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { block, textFile } from '../../writing/text.ts';
import { fillSlots, lookupIn } from '../slots/fill.ts';
import { cssSlot, keptExtras, lastValues } from '../slots/print.ts';
import { fontStacks, shadowColorsIn, tailwindTokens, withOtherFamilies } from '../tokens.ts';
import { componentRules } from './rules.ts';
import { daisyui, otherFamilies } from './table.ts';

function modeParts(theme: Theme, mode: Mode) {
  const { shape, settings, borderWidth } = theme;
  const filled = fillSlots(daisyui, theme, mode);
  const extras = keptExtras(daisyui, theme, mode, filled);
  const kept = (name: string) => extras.find(({ slot }) => slot === name)?.value;
  // A field is ten of these high, and each step of density is 4 px.
  const size = rem(4 + settings.density * 0.4);
  const variables = lastValues([
    ...[...filled].map(([slot, color]): CssVariable => [`--color-${slot}`, cssSlot(color)]),
    ['--label-opacity', `${Math.ceil(lookupIn(filled)('label-content').alpha * 100)}%`],
    ['--radius-selector', rem(shape.components.chip)],
    ['--radius-field', rem(shape.components.field)],
    ['--radius-button', kept('radius-field') ?? rem(shape.components.button)],
    ['--radius-box', rem(shape.components.card)],
    ['--size-selector', '0.25rem'],
    ['--size-field', size],
    ['--border', `${borderWidth}px`],
    ['--depth', settings.shadows === 'deep' ? '1' : '0'],
    ['--noise', '0'],
    ...shadowColorsIn(theme, mode),
    ...extras
      .filter(({ slot }) => slot !== 'name')
      .map(({ slot, value }): CssVariable => [`--${slot}`, value]),
  ]);
  const name = kept('name')?.replace(/["']/g, '');
  return { mode, name, variables, filled };
}

/** A kept theme has its own name, unless that would give both modes the same one. */
function bothModes(theme: Theme) {
  const [light, dark] = [modeParts(theme, 'light'), modeParts(theme, 'dark')];
  const lightName = light.name ?? (dark.name === 'light' ? 'day' : 'light');
  const darkName = dark.name ?? 'dark';
  return [
    { ...light, name: lightName },
    { ...dark, name: darkName === lightName ? `${darkName}-dark` : darkName },
  ] as const;
}

function write(theme: Theme): ExportedFile[] {
  const [light, dark] = bothModes(theme);
  const scheme = ({ mode, variables }: typeof light): CssVariable[] => [
    ['color-scheme', mode],
    ...variables,
  ];
  const plugin = (parts: typeof light, flag: string) =>
    rule('@plugin "daisyui/theme"', [
      ['name', `"${parts.name}"`],
      [flag, 'true'],
      ...scheme(parts),
    ]);
  const names = withOtherFamilies(theme, DAISYUI_FAMILIES).map(([name]) => name);
  const otherSlots = otherFamilies(theme).flatMap(([name]) => [name, `${name}-content`]);
  const forTailwind = [
    plugin(light, 'default'),
    plugin(dark, 'prefersdark'),
    rule(
      '@theme',
      otherSlots.map((slot) => [`--color-${slot}`, cssSlot(lookupIn(light.filled)(slot))]),
    ),
    rule('@theme inline', [
      ...names.map((name): CssVariable => [`--text-color-${name}`, `var(--color-${name}-text)`]),
      ...tailwindTokens(theme),
    ]),
  ];
  const chosen = ({ name }: typeof light) =>
    `:root:has(input.theme-controller[value="${name}"]:checked), [data-theme="${name}"]`;
  const plain = [
    rule(`:where(:root), ${chosen(light)}`, scheme(light)),
    block('@media (prefers-color-scheme: dark)', rule(':root:not([data-theme])', scheme(dark))),
    rule(chosen(dark), scheme(dark)),
    block('@layer base', rule('html', [['font-family', fontStacks(theme).body]])),
    block(
      '@layer utilities',
      names.map((name) => `.text-${name} { color: var(--color-${name}-text); }`),
    ),
  ];
  const stem = fileStem(theme.settings);
  return Object.entries({ daisyui: forTailwind, 'daisyui-cdn': plain }).map(([kind, parts]) => ({
    name: `${stem}.${kind}.css`,
    content: textFile([settingsComment(theme, 'css'), ...parts, componentRules(theme)]),
  }));
}

export const daisyuiFormat = defineFormat({
  label: daisyui.label,
  group: 'Libraries',
  usage: [
    'Paste the first file after `@plugin "daisyui" { themes: false; }` in your Tailwind 4 stylesheet.',
    'With no build step, link the `-cdn` file after daisyUI’s own stylesheet.',
    'It follows the system; `data-theme="light"` or `"dark"` overrides that.',
  ],
  write,
});
