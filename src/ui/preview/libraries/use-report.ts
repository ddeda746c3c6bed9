import { useCallback } from 'react';
import type { ThemeSettings } from '../../../theme/settings/schema.ts';
import { librariesWorker } from '../../../worker/libraries.ts';
import { useLatest } from '../../controls/use-latest.ts';

/** What a format's library paints. There is no report until it is known, or if there is no library. */
export function useReport(settings: ThemeSettings, format: string) {
  const { result, problem } = useLatest(
    useCallback(
      () => librariesWorker.call((api) => api.check(settings, format)),
      [settings, format],
    ),
  );
  return { report: result?.library === format ? result : null, problem };
}
