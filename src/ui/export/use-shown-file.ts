import { useCallback } from 'react';
import { exporter } from '../../worker/export.ts';
import type { ExportRequest } from '../../worker/export.worker.ts';
import { useLatest } from '../controls/use-latest.ts';

/** The last file stays while the next is made; `isCurrent` tells them apart. */
export function useShownFile(request: ExportRequest, name: string | undefined) {
  const make = useCallback(
    async () => ({ request, name, shown: await exporter.call((api) => api.show(request, name)) }),
    [request, name],
  );
  const { result, problem = null, retry } = useLatest(make);
  return {
    shown: result?.request.target === request.target ? result.shown : null,
    isCurrent: result?.request === request && result.name === name,
    problem,
    retry,
  };
}
