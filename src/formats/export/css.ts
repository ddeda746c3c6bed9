import { kebabCase } from '../../lib/casing.ts';
import { layoutVariables, type CssVariable } from '../../theme/tokens/css-variables.ts';
import { fileStem } from '../../theme/lookup.ts';
import type { Theme } from '../../theme/types.ts';
import type { AllOptions, ExportedFile } from './catalog.ts';
import { materialWebVariables } from './css-material-web.ts';
import { colorRule, rule, schemeRules, settingsComment } from './css-rules.ts';
import { textFile } from './text.ts';

export function writeCss(theme: Theme, options: AllOptions): ExportedFile[] {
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
  const content = textFile([
    settingsComment(theme),
    schemeRules(theme, options, options.materialWeb ? materialWebVariables(theme, prefix) : []),
    rule(selector, layoutVariables(theme, prefix)),
    fixedColors,
  ]);
  return [{ name: `${fileStem(theme.settings)}.css`, content }];
}
