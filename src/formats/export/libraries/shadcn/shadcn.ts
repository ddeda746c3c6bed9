import { fileStem, themeTitle } from '../../../../theme/lookup.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { notationOption, TAILWIND_VERSION } from '../../options/shared.ts';
import type { OptionValues } from '../../options/spec.ts';
import { rule } from '../../web/css-rules.ts';
import { settingsComment, settingsExtension } from '../../writing/embedded-settings.ts';
import { scriptLiteral } from '../../writing/script.ts';
import { block, jsonFile, textFile } from '../../writing/text.ts';
import { ownRules } from './parts.ts';
import { shadcn } from './table.ts';
import { forTailwind3 } from './tailwind-3.ts';
import { forTailwind4 } from './tailwind-4.ts';

const OPTIONS = {
  tailwindVersion: TAILWIND_VERSION,
  notation: { ...notationOption('oklch'), hint: 'Tailwind 3 always takes HSL channels.' },
};

function write(theme: Theme, options: OptionValues<typeof OPTIONS>): ExportedFile[] {
  const { css, read, item, preset } =
    options.tailwindVersion === '3' ? forTailwind3(theme) : forTailwind4(theme, options.notation);
  const rules = ownRules(theme, read);
  const printedRules = Object.entries(rules).map(([head, inner]) =>
    block(
      head,
      Object.entries(inner).map(([selector, body]) => rule(selector, Object.entries(body))),
    ),
  );
  const stem = fileStem(theme.settings);
  const registryItem = {
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    name: stem,
    type: 'registry:theme',
    title: themeTitle(theme.settings),
    ...item,
    css: rules,
    meta: settingsExtension(theme),
  };
  const files = [
    {
      name: `${stem}.shadcn.css`,
      content: textFile([settingsComment(theme, 'css'), ...css, ...printedRules]),
    },
    { name: `${stem}.registry.json`, content: jsonFile(registryItem) },
  ];
  if (!preset) return files;
  const module = [settingsComment(theme, 'slashes'), `module.exports = ${scriptLiteral(preset)};`];
  return [...files, { name: `${stem}.shadcn.preset.cjs`, content: textFile(module) }];
}

export const shadcnFormat = defineFormat({
  label: shadcn.label,
  group: 'Libraries',
  usage: [
    'Paste the CSS over the theme in your `globals.css`. For Tailwind 3, also add the preset to `presets`.',
    'Or install the JSON, a registry item, with `npx shadcn add` and its path.',
    'No component changes: `text-primary` becomes readable, and `bg-primary` stays your exact colour.',
  ],
  options: OPTIONS,
  write,
});
