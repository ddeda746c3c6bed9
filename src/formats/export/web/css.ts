import { kebabCase } from '../../../lib/casing.ts';
import {
  componentVariables,
  DEFAULT_PREFIX,
  layoutVariables,
  type CssVariable,
} from '../../../theme/tokens/css-variables.ts';
import { fileStem } from '../../../theme/lookup.ts';
import { elevationVariables } from '../../../theme/tokens/shadow-variables.ts';
import type { Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { CONTRAST_LEVELS, DARK_CLASS, notationOption, PALETTES, STEPS } from '../options/shared.ts';
import { flag, text, type OptionValues } from '../options/spec.ts';
import { materialWebColors, materialWebVariables } from '../libraries/material/material-web.ts';
import { stepTables } from '../writing/steps.ts';
import { colorRule, rule } from './css-rules.ts';
import { settingsComment } from '../writing/embedded-settings.ts';
import { textFile } from '../writing/text.ts';
import { schemeRules } from './scheme-rules.ts';
import { schemeVariables } from './scheme-variables.ts';

const PREFIX = text({
  label: 'Prefix',
  initial: DEFAULT_PREFIX,
  pattern: /^[a-z][\w-]*$/i,
  problem: 'must start with a letter and have only letters, digits, - and _',
});

const SELECTOR = text({
  label: 'Selector',
  initial: ':root',
  pattern:
    /^(?!$)(?::root|[a-z][\w-]*)?(?:[.#][a-z_][\w-]*|\[[a-z][\w-]*(?:=(?:"[\w -]*"|'[\w -]*'|[a-z][\w-]*))?\])*$/i,
  problem: 'must be one plain selector, such as :root, .brand, #app or [data-brand="acme"]',
});

const OPTIONS = {
  notation: notationOption('hex'),
  prefix: PREFIX,
  selector: SELECTOR,
  contrastLevels: CONTRAST_LEVELS,
  steps: STEPS,
  palettes: PALETTES,
  darkClass: DARK_CLASS,
  lightDark: flag({
    label: 'Use light-dark()',
    hint: 'A shorter file, for browsers from 2024 on.',
  }),
  materialWeb: flag({
    label: 'Material Web components',
    hint: 'Gives them your radii and component colours, and text that can be read.',
  }),
};
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, options: Options): ExportedFile[] {
  const { selector, prefix, notation } = options;
  const reference = (kind: string, id: string) => `--${prefix}-ref-${kind}-${kebabCase(id)}`;
  const fixedColors = colorRule(selector, notation, (print) => [
    ...(options.palettes ? theme.palettes : []).flatMap(({ key, stops }) =>
      stops.map((stop): CssVariable => [`${reference('palette', key)}-${stop.name}`, print(stop)]),
    ),
    ...theme.scales.flatMap(({ id, steps }) =>
      steps.map((step): CssVariable => [`${reference('scale', id)}-${step.label}`, print(step)]),
    ),
    ...theme.gradients.map(({ id, css }): CssVariable => [reference('gradient', id), css]),
  ]);
  const ownVariables = schemeVariables(theme, stepTables(theme, options.steps), prefix);
  const content = textFile([
    settingsComment(theme, 'css'),
    schemeRules(theme, {
      ...options,
      variables: (scheme, print) => [
        ...ownVariables(scheme, print),
        ...(options.materialWeb ? materialWebColors(theme, scheme) : []).map(
          ([name, color]): CssVariable => [name, print(color)],
        ),
      ],
      aliases: [
        ...componentVariables(theme, prefix),
        ...elevationVariables(theme, prefix),
        ...(options.materialWeb ? materialWebVariables(theme, prefix) : []),
      ],
    }),
    rule(selector, layoutVariables(theme, prefix)),
    fixedColors,
  ]);
  return [{ name: `${fileStem(theme.settings)}.css`, content }];
}

export const cssFormat = defineFormat({
  label: 'CSS',
  group: 'Web',
  usage: [
    'Link the file and use the variables, such as `var(--md-sys-color-primary)`.',
    '`data-theme="dark"` or `data-contrast="high"` on any element chooses its scheme.',
    'With no choice it follows the system, unless you switch by a `.dark` class.',
  ],
  options: OPTIONS,
  write,
});
