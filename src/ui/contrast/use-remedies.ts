import { useEffect, useState } from 'react';
import { messageOf } from '../../lib/messages.ts';
import type { PairRemedy, Remedy } from '../../theme/engine/repair/remedies.ts';
import type { Failure, Theme } from '../../theme/types.ts';
import { repairer } from '../../worker/contrast.ts';

interface Remedies {
  theme: Theme;
  /** In the order of the failures, as far as the search has come. Null where none was found. */
  each: (PairRemedy | null)[];
  all?: Remedy;
  problem?: string;
}

/** Repairs for the failures on show, and for all at once. Those of an earlier theme are dropped. */
export function useRemedies(theme: Theme, failures: readonly Failure[]) {
  const [found, setFound] = useState<Remedies>({ theme, each: [] });
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let [isWanted, isSearching] = [true, false];
    let progress: Remedies = { theme, each: [] };
    const report = (news: Partial<Remedies>) => {
      if (isWanted) setFound((progress = { ...progress, ...news }));
    };
    async function search() {
      isSearching = true;
      for (const failure of failures) {
        const remedy = await repairer.proposeRepair(theme.settings, failure);
        if (!isWanted) return;
        report({ each: [...progress.each, remedy] });
      }
      report({ all: await repairer.proposeRepairAll(theme.settings) });
      isSearching = false;
    }
    search().catch((error: unknown) => report({ problem: messageOf(error) }));
    return () => {
      isWanted = false;
      if (isSearching) repairer.stop();
    };
  }, [theme, failures, attempt]);

  function retry() {
    setFound({ theme, each: [] });
    setAttempt(attempt + 1);
  }
  const current: Remedies = found.theme === theme ? found : { theme, each: [] };
  return { ...current, retry };
}
