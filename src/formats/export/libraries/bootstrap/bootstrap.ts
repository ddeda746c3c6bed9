import { fileStem } from '../../../../theme/lookup.ts';
import { BOOTSTRAP_FAMILIES } from '../../../../theme/settings/kept-roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { rule } from '../../web/css-rules.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { textFile } from '../../writing/text.ts';
import { fillRules, missingRules, textRules } from './color-rules.ts';
import { componentRules } from './component-rules.ts';
import { sassVariables } from './sass.ts';
import { bootstrap, familiesOf, GREYS } from './table.ts';
import { modeVariables } from './variables.ts';

function write(theme: Theme): ExportedFile[] {
  const rules = [
    rule(':root, [data-bs-theme="light"]', modeVariables(theme, 'light')),
    rule('[data-bs-theme="dark"]', modeVariables(theme, 'dark')),
    componentRules(theme),
    ...GREYS.map(fillRules),
    ...familiesOf(theme).flatMap(([name]) => [
      fillRules(name),
      textRules(name),
      !(name in BOOTSTRAP_FAMILIES) && missingRules(name),
    ]),
  ];
  const stem = fileStem(theme.settings);
  const sass = [
    settingsComment(theme, 'slashes'),
    ...sassVariables(theme),
    '@import "bootstrap/scss/bootstrap";',
    '// What no Sass variable reaches: dark mode’s fills, and a readable colour wherever one is text.',
    ...rules,
  ];
  return [
    { name: `${stem}.bootstrap.css`, content: textFile([settingsComment(theme, 'css'), ...rules]) },
    { name: `${stem}.bootstrap.scss`, content: textFile(sass) },
  ];
}

export const bootstrapFormat = defineFormat({
  label: bootstrap.label,
  group: 'Libraries',
  usage: [
    'Link the CSS after Bootstrap 5.3’s own `bootstrap.css`. There is nothing to build.',
    'Or compile the Sass file in place of Bootstrap’s, with Sass 1 and `node_modules` on the load path.',
    '`data-bs-theme="dark"` on any element switches it to dark mode.',
  ],
  write,
});
