import { isRecord } from '../../../../lib/records.ts';
import { readThemeRecord } from '../../../../theme/settings/theme-file.ts';
import type { Findings } from '../../findings.ts';
import { dig, entriesOf, itemsOf, textOf } from '../../json.ts';
import { schemeNamedBy } from '../../names.ts';
import { addVariable, type Block } from './variables.ts';

/** The items that hold a theme, in a registry, a list of items or a single item. */
const themeItems = (json: unknown) =>
  [json, ...itemsOf(json), ...itemsOf(dig(json, 'items'))].filter((item) =>
    isRecord(dig(item, 'cssVars')),
  );

export const isRegistry = (json: unknown): boolean => themeItems(json).length > 0;

/** A shadcn registry item holds the same variables as its CSS, without the dashes. */
export function readRegistryBlocks(file: string, json: unknown, findings: Findings): Block[] {
  const items = themeItems(json);
  const embedded = readThemeRecord(dig(json, 'meta', 'app.tonewright'));
  if (embedded) findings.embedded.push({ file, ...embedded });
  findings.formats.add('shadcn/ui');
  return items.flatMap((item, index) => {
    const title = textOf(dig(item, 'title') ?? dig(item, 'name')) ?? `Theme ${index + 1}`;
    const theme = items.length > 1 ? title : undefined;
    findings.defaultTheme ??= theme;
    return entriesOf(dig(item, 'cssVars')).map(([key, values]) => {
      const group = [theme, key !== 'theme' && key].filter(Boolean).join(', ');
      const block: Block = { file, group, theme, scheme: schemeNamedBy(key), variables: new Map() };
      for (const [name, value] of entriesOf(values)) {
        const text = textOf(value) ?? JSON.stringify(value);
        addVariable({ name: name.replace(/^(?:--)?/, '--'), text, block }, findings);
      }
      return block;
    });
  });
}
