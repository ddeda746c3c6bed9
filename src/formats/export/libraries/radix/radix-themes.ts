import { fileStem } from '../../../../theme/lookup.ts';
import type { Mode } from '../../../../theme/roles.ts';
import { rem, type CssVariable } from '../../../../theme/tokens/css-variables.ts';
import { ELEVATIONS } from '../../../../theme/tokens/shadows.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { colorRule, rule } from '../../web/css-rules.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { textFile } from '../../writing/text.ts';
import { fillSlots } from '../slots/fill.ts';
import { cssSlot } from '../slots/print.ts';
import { fontStacks, headingStyle, shadowIn } from '../tokens.ts';
import { RADIX_SCALES, radixThemes, scalesOf } from './table.ts';

const NUMBERS = Array.from({ length: 12 }, (_, index) => index + 1);
const PARTS = [
  ...NUMBERS,
  ...NUMBERS.map((step) => `a${step}`),
  'contrast',
  'surface',
  'indicator',
  'track',
  'focus',
];

const aliases = (name: string, scale: string) =>
  PARTS.map((part): CssVariable => [`--${name}-${part}`, `var(--${scale}-${part})`]);

/** Radix sets its scales and its page on different elements, and these selectors are its own. */
const SELECTORS = {
  light: { scales: ':root, .light, .light-theme', page: ':where(.radix-themes)' },
  dark: {
    scales: '.dark, .dark-theme',
    page: ':is(.dark, .dark-theme), :is(.dark, .dark-theme) :where(.radix-themes:not(.light, .light-theme))',
  },
};

function modeRules(theme: Theme, mode: Mode) {
  const filled = [...fillSlots(radixThemes, theme, mode)];
  const colors = (selector: string, ofPage: boolean, more: CssVariable[]) =>
    colorRule(selector, 'hex', (print) => [
      ...filled
        .filter(([slot]) => slot.startsWith('color-') === ofPage)
        .map(([slot, color]): CssVariable => [`--${slot}`, cssSlot(color, print)]),
      ...more,
    ]);
  // Radix's first shadow is a field's inset. Each of the others also draws a panel's edge.
  const shadows = ELEVATIONS.slice(1).map((level, index): CssVariable => [
    `--shadow-${index + 2}`,
    `0 0 0 1px var(--gray-a5), ${shadowIn(theme, mode, level)}`,
  ]);
  return [
    colors(SELECTORS[mode].scales, false, aliases('gray', 'slate')),
    colors(SELECTORS[mode].page, true, shadows),
  ];
}

const numbered = (name: string, values: number[]) =>
  values.map((px, index): CssVariable => [
    `--${name}-${index + 1}`,
    `calc(${rem(px)} * var(--scaling))`,
  ]);

function layoutRules(theme: Theme) {
  const { shape, spacing, settings } = theme;
  const { field, menu, card, dialog, button } = shape.components;
  const fonts = fontStacks(theme);
  const heading = headingStyle(theme);
  const scaled = (sizes: number[]) => sizes.map((px) => px * settings.typeScale);
  return [
    rule('.radix-themes', [
      ['--default-font-family', fonts.body],
      ['--heading-font-family', fonts.heading],
      ['--code-font-family', fonts.mono],
      ['--heading-letter-spacing', heading.tracking],
      ...numbered('font-size', scaled([12, 14, 16, 18, 20, 24, 28, 35, 60])),
      ...numbered('line-height', scaled([16, 20, 24, 26, 28, 30, 36, 40, 60])),
      ...numbered('heading-line-height', scaled([16, 18, 22, 24, 26, 30, 36, 40, 60])),
      ...numbered(
        'space',
        ([1, 2, 3, 4, 6, 8, 10, 12, 16] as const).map((step) => spacing[step]),
      ),
    ]),
    rule('.rt-Heading:where(:not([class*="rt-r-weight-"]))', [['font-weight', heading.weight]]),
    rule(
      '[data-radius="medium"]',
      numbered('radius', [
        shape.corners.extraSmall,
        field,
        Math.max(field, menu * 0.8),
        card,
        dialog,
        shape.corners.extraLarge,
      ]),
    ),
    rule(':where([data-radius="medium"]) .rt-BaseButton:where(:not([data-radius]))', [
      ['border-radius', rem(button)],
    ]),
  ];
}

function write(theme: Theme): ExportedFile[] {
  const content = textFile([
    settingsComment(theme, 'css'),
    ...modeRules(theme, 'light'),
    ...modeRules(theme, 'dark'),
    ...scalesOf(theme).map(([name]) =>
      name === 'slate'
        ? false
        : rule(`[data-accent-color="${name}"]`, [
            ...(name in RADIX_SCALES ? [] : aliases('accent', name)),
            ['--focus-8', `var(--${name}-focus)`],
          ]),
    ),
    ...layoutRules(theme),
  ]);
  return [{ name: `${fileStem(theme.settings)}.radix-themes.css`, content }];
}

export const radixThemesFormat = defineFormat({
  label: radixThemes.label,
  group: 'Libraries',
  usage: [
    'Import the file after `@radix-ui/themes/styles.css`. A plain `<Theme>` then has your brand and greys.',
    '`color="red"`, `"green"`, `"amber"` and `"blue"` are your error, success, warning and info.',
    'For another of your colours, put `data-accent-color="secondary"` on an element around the component.',
  ],
  write,
});
