import { useEffect, useState } from 'react';
import { messageOf } from '../../color/messages.ts';
import type { PairProposal, Proposal } from '../../theme/contrast/proposals.ts';
import type { Failure, Theme } from '../../theme/types.ts';
import { repairer } from '../../worker/contrast.ts';

/** Long enough that a drag starts no search. */
const SETTLE_MS = 120;

interface Proposals {
  theme: Theme;
  /** In the order of the failures, as far as the search has come. Null where none was found. */
  each: (PairProposal | null)[];
  all?: Proposal;
  problem?: string;
}

/** Repairs for the failures on show, and for all at once. Those of an earlier theme are dropped. */
export function useProposals(theme: Theme, failures: readonly Failure[]) {
  const [found, setFound] = useState<Proposals>({ theme, each: [] });
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let [isWanted, isSearching] = [true, false];
    let progress: Proposals = { theme, each: [] };
    const report = (news: Partial<Proposals>) => {
      if (isWanted) setFound((progress = { ...progress, ...news }));
    };
    async function search() {
      isSearching = true;
      for (const failure of failures) {
        const proposal = await repairer.proposeRepair(theme.settings, failure);
        if (!isWanted) return;
        report({ each: [...progress.each, proposal] });
      }
      report({ all: await repairer.proposeRepairAll(theme.settings) });
      isSearching = false;
    }
    const timer = setTimeout(
      () => search().catch((error: unknown) => report({ problem: messageOf(error) })),
      SETTLE_MS,
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
      if (isSearching) repairer.stop();
    };
  }, [theme, failures, attempt]);

  function retry() {
    setFound({ theme, each: [] });
    setAttempt(attempt + 1);
  }
  const current: Proposals = found.theme === theme ? found : { theme, each: [] };
  return { ...current, retry };
}
