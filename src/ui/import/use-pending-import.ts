import { useMemo, useState } from 'react';
import type { Imported, Proposal } from '../../formats/import/catalog.ts';
import { useSettings } from '../../state/settings-store.ts';
import { defaultSettings } from '../../theme/settings/schema.ts';
import { firstChoice, settingsFor, type Choice } from './choice.ts';

/** An import with the user's changes to it, before it is applied. */
export function usePendingImport(imported: Imported | undefined) {
  const [isBrandOnly, setBrandOnly] = useState(false);
  const [changed, setChanged] = useState<{ proposal: Proposal; choice: Choice }>();
  const current = useSettings();
  return useMemo(() => {
    if (!imported) return null;
    const proposal = (isBrandOnly && imported.brandOnly) || imported.proposal;
    const choice = changed?.proposal === proposal ? changed.choice : firstChoice(proposal);
    return {
      imported,
      choice,
      setChoice: (next: Choice) => setChanged({ proposal, choice: next }),
      setBrandOnly,
      settings: settingsFor(choice, choice.kind === 'whole' ? defaultSettings() : current),
      /** The style of the open theme, if the import would replace it. */
      replacedStyle: choice.kind === 'seeds' && current.style !== 'brand' ? current.style : null,
      hasFindings: imported.colors.length + imported.skipped.length > 0,
    };
  }, [imported, isBrandOnly, changed, current]);
}

export type PendingImport = NonNullable<ReturnType<typeof usePendingImport>>;
