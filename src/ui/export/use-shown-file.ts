import { useEffect, useState } from 'react';
import { messageOf } from '../../lib/messages.ts';
import { exporter } from '../../worker/export.ts';
import type { ExportRequest, ShownFile } from '../../worker/export.worker.ts';
import { latestOnly } from '../../worker/latest-only.ts';

interface Job {
  request: ExportRequest;
  name: string | undefined;
}

/** The last file stays while the next is made; `isCurrent` tells them apart. */
export function useShownFile(request: ExportRequest, name: string | undefined) {
  const [done, setDone] = useState<{ job: Job; shown: ShownFile } | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const [make] = useState(() =>
    latestOnly({
      run: (job: Job) => exporter.call((api) => api.show(job.request, job.name)),
      onResult(shown: ShownFile, job) {
        setDone({ job, shown });
        setProblem(null);
      },
      onError: (error) => setProblem(messageOf(error)),
    }),
  );
  useEffect(() => make({ request, name }), [make, request, name]);
  return {
    shown: done?.job.request.target === request.target ? done.shown : null,
    isCurrent: done?.job.request === request && done.job.name === name,
    problem,
    retry: () => make({ request, name }),
  };
}
