import { useEffect, useRef, useState } from 'react';
import type { Sketch } from '../../theme/engine/sketch.ts';
import { writeLink } from '../../theme/settings/link.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { engine } from '../../worker/engine.ts';

/**
 * A sketch of each of some themes. An old sketch stays until its new one comes, and a theme that has
 * not changed is not sketched again. `themes` must keep its identity between changes.
 */
export function useSketches<Id>(themes: ReadonlyMap<Id, ThemeSettings>): ReadonlyMap<Id, Sketch> {
  const [sketches, setSketches] = useState(new Map<Id, Sketch>());
  const sketchedLinks = useRef(new Map<Id, string>());
  useEffect(() => {
    let isCurrent = true;
    async function draw() {
      // One at a time, so that a build never waits behind more than one of them.
      for (const [id, settings] of themes) {
        const link = writeLink(settings);
        if (sketchedLinks.current.get(id) === link) continue;
        const sketch = await engine.sketchTheme(settings).catch(() => undefined);
        if (!isCurrent) return;
        if (!sketch) continue;
        sketchedLinks.current.set(id, link);
        setSketches((earlier) => new Map(earlier).set(id, sketch));
      }
    }
    void draw();
    return () => void (isCurrent = false);
  }, [themes]);
  return sketches;
}
