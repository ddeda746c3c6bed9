import { useState } from 'react';
import type { Family, Theme } from '../../theme/types.ts';

/** All that a screen knows of a theme. Its colours, shapes and type arrive as CSS variables. */
export interface ScreenProps {
  chartCount: number;
  families: readonly Family[];
}

/** Keeps its identity from theme to theme until a colour is added, renamed or removed. */
export function useScreenProps({ charts, families }: Theme): ScreenProps {
  const latest = { chartCount: charts.length, families };
  const [kept, keep] = useState(latest);
  if (JSON.stringify(kept) === JSON.stringify(latest)) return kept;
  keep(latest);
  return latest;
}
