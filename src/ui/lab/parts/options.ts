import { keysOf } from '../../../lib/records.ts';
import type { Option } from '../../controls/Segmented.tsx';

/** The options of a choice, from a table of labels or of things that have one. */
export const optionsOf = <Key extends string>(
  table: Record<Key, string | { label: string }>,
): Option<Key>[] =>
  keysOf(table).map((value) => {
    const row: string | { label: string } = table[value];
    return { value, label: typeof row === 'string' ? row : row.label };
  });
