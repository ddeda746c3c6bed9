import { useCallback } from 'react';
import { MODES } from '../../theme/roles.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import type { Sketch } from '../../theme/engine/sketch.ts';
import { engine } from '../../worker/engine.ts';
import { useLatest } from '../controls/use-latest.ts';
import styles from './Library.module.css';

function Half({ colors, radius, x }: { colors: Sketch['light']; radius: number; x: number }) {
  const corner = radius / 3;
  return (
    <g transform={`translate(${x})`}>
      <rect width="100.5" height="112" fill={colors.surface} />
      <rect x="10" y="12" width="42" height="5" rx="2.5" fill={colors.onSurface} />
      <circle cx="85" cy="14.5" r="5" fill={colors.tertiary} />
      <rect x="10" y="27" width="80" height="32" rx={corner} fill={colors.primaryContainer} />
      <rect
        x="16"
        y="40"
        width="36"
        height="13"
        rx={Math.min(corner * 1.6, 6.5)}
        fill={colors.primary}
      />
      <rect x="24" y="45" width="20" height="3" rx="1.5" fill={colors.onPrimary} />
      <rect x="10" y="64" width="38" height="20" rx={corner} fill={colors.secondaryContainer} />
      <rect x="52" y="64" width="38" height="20" rx={corner} fill={colors.tertiaryContainer} />
      <rect x="10" y="89" width="80" height="14" rx={corner} fill={colors.surfaceContainer} />
      <circle cx="18" cy="96" r="3" fill={colors.secondary} />
      <rect x="25" y="94.5" width="40" height="3" rx="1.5" fill={colors.outlineVariant} />
    </g>
  );
}

/** A tiny screen in light and dark, built from the settings by the real engine. */
export function Thumbnail({ settings }: { settings: ThemeSettings | undefined }) {
  // If the worker fails, the frame stays empty and the theme can still be opened.
  const { result: sketch } = useLatest(
    useCallback(async () => settings && engine.sketchTheme(settings), [settings]),
  );
  return (
    <svg viewBox="0 0 200 112" aria-hidden className={styles.thumbnail}>
      {sketch &&
        settings &&
        MODES.map((mode, index) => (
          <Half key={mode} colors={sketch[mode]} radius={settings.radius} x={index * 100} />
        ))}
    </svg>
  );
}
