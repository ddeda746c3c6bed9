import { isRecord } from '../../../../lib/records.ts';
import type { Block } from './variables.ts';
import { addVariable } from './sheet.ts';
import type { Findings } from '../../findings.ts';
import { dig, entriesOf, textOf } from '../../json.ts';
import { schemeNamedBy } from '../../names.ts';

export const isRegistryItem = (json: unknown): boolean => isRecord(dig(json, 'cssVars'));

/** A shadcn registry item holds the same variables as its CSS, without the dashes. */
export function readRegistryBlocks(file: string, json: unknown, findings: Findings): Block[] {
  return entriesOf(dig(json, 'cssVars')).map(([key, values]) => {
    const group = key === 'theme' ? '' : key;
    const block: Block = { file, group, scheme: schemeNamedBy(key), variables: new Map() };
    for (const [name, value] of entriesOf(values)) {
      const text = textOf(value) ?? JSON.stringify(value);
      addVariable({ name: name.replace(/^(?:--)?/, '--'), text, block }, findings);
    }
    return block;
  });
}
