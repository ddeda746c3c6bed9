import { useCallback, useEffect, useState } from 'react';
import { messageOf } from '../../lib/messages.ts';
import { exporter } from '../../worker/export.ts';
import type { TargetDescription } from '../../worker/export.worker.ts';

/** Kept, so that the dialog is whole at once when it opens again. */
let described: TargetDescription[] | null = null;

/** A format's description lives with its writer, so it comes from the worker. */
export function useTargets() {
  const [targets, setTargets] = useState(described);
  const [problem, setProblem] = useState<string | null>(null);
  const load = useCallback(() => {
    exporter
      .call((api) => api.describe())
      .then(
        (answer) => setTargets((described = answer)),
        (error) => setProblem(messageOf(error)),
      );
  }, []);
  useEffect(() => {
    if (!described) load();
  }, [load]);
  return { targets, problem, retry: load };
}
