import { useState } from 'react';
import type { Family, Theme } from '../../theme/types.ts';

/** All that a screen knows of a theme. Its colours, shapes and type arrive as CSS variables. */
export interface ScreenProps {
  /** The theme's name, which is a user's text, or a made-up one. */
  productName: string;
  hasColoredBar: boolean;
  /** Whether containers are faint enough to lie under the page's own text. */
  hasCalmTints: boolean;
  chartCount: number;
  families: readonly Family[];
}

/** Keeps its identity from theme to theme until one of its values changes. */
export function useScreenProps({ charts, families, settings }: Theme): ScreenProps {
  const latest = {
    productName: settings.name.trim() || 'Waymark',
    hasColoredBar: settings.appBar !== 'surface',
    hasCalmTints: settings.style === 'brand',
    chartCount: charts.length,
    families,
  };
  const [kept, keep] = useState(latest);
  if (JSON.stringify(kept) === JSON.stringify(latest)) return kept;
  keep(latest);
  return latest;
}
