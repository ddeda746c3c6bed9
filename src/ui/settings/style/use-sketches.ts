import { useEffect, useState } from 'react';
import { useSettingsStore } from '../../../state/settings-store.ts';
import type { Sketch } from '../../../theme/engine/sketch.ts';
import type { StyleId } from '../../../theme/settings/styles.ts';
import { engine } from '../../../worker/engine.ts';

/** Side jobs wait for a lull, so that they never hold up the theme during a drag. */
export const LULL_MS = 90;

/** The current settings in each of some styles. `styles` must keep its identity. */
export function useStyleSketches(styles: readonly StyleId[]) {
  const [sketches, setSketches] = useState<Partial<Record<StyleId, Sketch>>>({});
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let newest = 0;
    async function draw(run: number) {
      const { settings } = useSettingsStore.getState().present;
      const drawn: typeof sketches = {};
      // One at a time, so that a build never waits behind more than one of them.
      for (const style of styles) {
        drawn[style] = await engine.sketchTheme({ ...settings, style }).catch(() => undefined);
        if (run !== newest) return;
      }
      setSketches((earlier) => ({ ...earlier, ...drawn }));
    }
    void draw(newest);
    const unsubscribe = useSettingsStore.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(draw, LULL_MS, ++newest);
    });
    return () => {
      newest++;
      clearTimeout(timer);
      unsubscribe();
    };
  }, [styles]);
  return sketches;
}
