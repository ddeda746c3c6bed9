import { fileStem } from '../../../../theme/lookup.ts';
import { componentVariables } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import {
  CONTRAST_LEVELS,
  DARK_CLASS,
  notationOption,
  PALETTES,
  STEPS,
  TAILWIND_VERSION,
} from '../../options/shared.ts';
import type { OptionValues } from '../../options/spec.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { stepTables } from '../../writing/steps.ts';
import { textFile } from '../../writing/text.ts';
import { schemeRules } from '../scheme-rules.ts';
import { schemeVariables } from '../scheme-variables.ts';
import { tailwindColors } from './colors.ts';
import { darkCases } from './dark-variant.ts';
import { highlightVariables } from './shadows.ts';
import { preset } from './version-3.ts';
import { darkVariant, themeRules } from './version-4.ts';

const OPTIONS = {
  tailwindVersion: TAILWIND_VERSION,
  notation: notationOption('oklch'),
  contrastLevels: CONTRAST_LEVELS,
  steps: STEPS,
  palettes: PALETTES,
  darkClass: DARK_CLASS,
};

function write(theme: Theme, options: OptionValues<typeof OPTIONS>): ExportedFile[] {
  const steps = stepTables(theme, options.steps);
  const colors = tailwindColors(theme, steps.light, options.palettes);
  const dark = darkCases(options.darkClass);
  const isVersion4 = options.tailwindVersion === '4';
  const stem = `${fileStem(theme.settings)}.tailwind`;
  const content = textFile([
    settingsComment(theme, 'css'),
    isVersion4 && darkVariant(dark),
    isVersion4 && themeRules(theme, colors, options.notation),
    schemeRules(theme, {
      ...options,
      selector: ':root',
      lightDark: false,
      variables: schemeVariables(theme, steps),
      aliases: [...componentVariables(theme), ...highlightVariables(theme)],
    }),
  ]);
  const css = { name: `${stem}.css`, content };
  if (isVersion4) return [css];
  const script = textFile([settingsComment(theme, 'slashes'), preset(theme, colors, dark)]);
  return [css, { name: `${stem}.cjs`, content: script }];
}

export const tailwindFormat = defineFormat({
  label: 'Tailwind',
  group: 'Web',
  usage: [
    'Import the CSS after Tailwind’s own. For version 3, also add the `.cjs` file to `presets`.',
    'Write `bg-primary text-on-primary` for roles, which follow dark mode, or `bg-primary-500` for a fixed shade.',
    '`text-primary` is the brand made readable on the page, and `shadow-level2` one of your shadows.',
  ],
  options: OPTIONS,
  write,
});
