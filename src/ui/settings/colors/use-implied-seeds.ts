import { useEffect, useState } from 'react';
import { useSettings } from '../../../state/settings-store.ts';
import type { ImpliedSeeds } from '../../../theme/engine/implied-seeds.ts';
import { engine } from '../../../worker/engine.ts';
import { LULL_MS } from '../style/use-sketches.ts';

/** What each unset seed amounts to. Undefined until first known, or if the worker fails. */
export function useImpliedSeeds(): ImpliedSeeds | undefined {
  const settings = useSettings();
  const [implied, setImplied] = useState<ImpliedSeeds>();
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const seeds = await engine.impliedSeeds(settings).catch(() => undefined);
      if (isCurrent) setImplied(seeds);
    }, LULL_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [settings]);
  return implied;
}
