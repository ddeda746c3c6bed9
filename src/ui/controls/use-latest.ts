import { useEffect, useState } from 'react';
import { messageOf } from '../../lib/messages.ts';
import { latestOnly } from '../../worker/latest-only.ts';

interface Latest<Result> {
  result?: Result;
  problem?: string;
}

/** Runs a job whenever its identity changes. The last result stays until the next one, or a problem, comes. */
export function useLatest<Result>(job: () => Promise<Result>) {
  const [latest, setLatest] = useState<Latest<Result>>({});
  const [start] = useState(() =>
    latestOnly({
      run: (next: typeof job) => next(),
      onResult: (result) => setLatest({ result }),
      onError: (error) => setLatest({ problem: messageOf(error) }),
    }),
  );
  useEffect(() => start(job), [start, job]);
  return { ...latest, retry: () => start(job) };
}
