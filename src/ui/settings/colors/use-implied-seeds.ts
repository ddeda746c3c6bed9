import { useCallback } from 'react';
import { useSettledSettings } from '../../../state/gesture.ts';
import type { ImpliedSeeds } from '../../../theme/engine/implied-seeds.ts';
import { engine } from '../../../worker/engine.ts';
import { useLatest } from '../../controls/use-latest.ts';

/** What each unset seed amounts to. Undefined until first known, or if the worker fails. */
export function useImpliedSeeds(): ImpliedSeeds | undefined {
  const settings = useSettledSettings();
  return useLatest(useCallback(() => engine.impliedSeeds(settings), [settings])).result;
}
