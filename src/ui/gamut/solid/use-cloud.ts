import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../lib/messages.ts';
import type { Sampling } from '../../../color/solid/cloud.ts';
import { gamutWorker } from '../../../worker/gamut.ts';
import type { ArrivingCloud } from '../../../worker/gamut.worker.ts';
import { latestOnly } from '../../../worker/latest-only.ts';

/**
 * The points of a gamut, which do not depend on the theme. The last cloud stays until the next
 * arrives.
 */
export function useCloud({ space, gamut, steps }: Sampling): ArrivingCloud | null {
  const [cloud, setCloud] = useState<ArrivingCloud | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const request = useRef<(sampling: Sampling) => void>(null);

  useEffect(() => {
    let shown: Sampling | null = null;
    let left = false;
    request.current = latestOnly({
      run: async (sampling: Sampling) =>
        left ? null : gamutWorker.call((api) => api.cloud(sampling, (shown ?? sampling).space)),
      onResult(result) {
        shown = result;
        setCloud(result);
      },
      onError: (error) => left || setFailure(messageOf(error)),
    });
    return () => {
      left = true;
      gamutWorker.stop();
    };
  }, []);

  useEffect(() => request.current?.({ space, gamut, steps }), [space, gamut, steps]);

  if (failure !== null) throw new Error(failure);
  return cloud;
}
