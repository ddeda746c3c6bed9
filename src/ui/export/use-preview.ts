import { useEffect, useState } from 'react';
import { messageOf } from '../../lib/messages.ts';
import { exporter } from '../../worker/export.ts';
import type { ExportRequest, FilePreview } from '../../worker/export.worker.ts';
import { latestOnly } from '../../worker/latest-only.ts';

interface Job {
  request: ExportRequest;
  name: string | undefined;
}

/** The last preview stays while the next is made; `isCurrent` tells them apart. */
export function usePreview(request: ExportRequest, name: string | undefined) {
  const [done, setDone] = useState<{ job: Job; preview: FilePreview } | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const [make] = useState(() =>
    latestOnly({
      run: (job: Job) => exporter.call((api) => api.preview(job.request, job.name)),
      onResult(preview: FilePreview, job) {
        setDone({ job, preview });
        setProblem(null);
      },
      onError: (error) => setProblem(messageOf(error)),
    }),
  );
  useEffect(() => make({ request, name }), [make, request, name]);
  return {
    preview: done?.job.request.target === request.target ? done.preview : null,
    isCurrent: done?.job.request === request && done.job.name === name,
    problem,
    retry: () => make({ request, name }),
  };
}
