import { useEffect, useState } from 'react';
import { messageOf } from '../../../lib/messages.ts';
import { latestOnly } from '../../../worker/latest-only.ts';

interface Latest<Result> {
  result?: Result;
  problem?: string;
}

/** The result of a job, which keeps its identity until it has to run again. The last one stays meanwhile. */
export function useLatest<Result>(job: () => Promise<Result>): Latest<Result> {
  const [latest, setLatest] = useState<Latest<Result>>({});
  const [start] = useState(() =>
    latestOnly({
      run: (next: typeof job) => next(),
      onResult: (result) => setLatest({ result }),
      onError: (error) => setLatest({ problem: messageOf(error) }),
    }),
  );
  useEffect(() => start(job), [start, job]);
  return latest;
}
