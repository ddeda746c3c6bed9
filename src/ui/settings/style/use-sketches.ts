import { useEffect, useState } from 'react';
import { useSettledSettings } from '../../../state/gesture.ts';
import type { Sketch } from '../../../theme/engine/sketch.ts';
import type { StyleId } from '../../../theme/settings/styles.ts';
import { engine } from '../../../worker/engine.ts';

/** The current settings in each of some styles. `styles` must keep its identity. */
export function useStyleSketches(styles: readonly StyleId[]) {
  const settings = useSettledSettings();
  const [sketches, setSketches] = useState<Partial<Record<StyleId, Sketch>>>({});
  useEffect(() => {
    let isCurrent = true;
    async function draw() {
      const drawn: typeof sketches = {};
      // One at a time, so that a build never waits behind more than one of them.
      for (const style of styles) {
        drawn[style] = await engine.sketchTheme({ ...settings, style }).catch(() => undefined);
        if (!isCurrent) return;
      }
      setSketches((earlier) => ({ ...earlier, ...drawn }));
    }
    void draw();
    return () => void (isCurrent = false);
  }, [settings, styles]);
  return sketches;
}
