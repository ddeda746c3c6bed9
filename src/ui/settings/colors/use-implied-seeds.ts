import { useEffect, useState } from 'react';
import { useSettledSettings } from '../../../state/gesture.ts';
import type { ImpliedSeeds } from '../../../theme/engine/implied-seeds.ts';
import { engine } from '../../../worker/engine.ts';

/** What each unset seed amounts to. Undefined until first known, or if the worker fails. */
export function useImpliedSeeds(): ImpliedSeeds | undefined {
  const settings = useSettledSettings();
  const [implied, setImplied] = useState<ImpliedSeeds>();
  useEffect(() => {
    let isCurrent = true;
    void engine
      .impliedSeeds(settings)
      .catch(() => undefined)
      .then((seeds) => isCurrent && setImplied(seeds));
    return () => void (isCurrent = false);
  }, [settings]);
  return implied;
}
