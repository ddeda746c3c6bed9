import { useMemo, useState } from 'react';
import type { Imported } from '../../formats/import/catalog.ts';
import { useSettings } from '../../state/settings-store.ts';
import { defaultSettings } from '../../theme/settings/schema.ts';
import { firstChoice, settingsFor, type Choice } from './choice.ts';

/** An import with the user's changes to it, before it is applied. */
export function usePendingImport(imported: Imported | undefined) {
  const [changed, setChanged] = useState<{ imported: Imported; choice: Choice }>();
  const current = useSettings();
  return useMemo(() => {
    if (!imported) return null;
    const choice = changed?.imported === imported ? changed.choice : firstChoice(imported.proposal);
    return {
      imported,
      choice,
      setChoice: (next: Choice) => setChanged({ imported, choice: next }),
      settings: settingsFor(choice, choice.kind === 'whole' ? defaultSettings() : current),
      hasFindings: imported.colors.length + imported.skipped.length > 0,
    };
  }, [imported, changed, current]);
}

export type PendingImport = NonNullable<ReturnType<typeof usePendingImport>>;
