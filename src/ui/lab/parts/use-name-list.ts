import { useEffect, useState } from 'react';
import { NAME_LISTS, type NamedColor, type NameListId } from '../../../color/names/lists.ts';

const loaded = new Map<NameListId, NamedColor[]>();

/** A list of names; until it has loaded, a sentence that says why there is none. */
export function useNameList(id: NameListId | null): { list?: NamedColor[]; status?: string } {
  const [outcome, setOutcome] = useState<{ id: NameListId; failed: boolean } | null>(null);
  useEffect(() => {
    if (!id || loaded.has(id)) return;
    NAME_LISTS[id].load().then(
      (list) => {
        loaded.set(id, list);
        setOutcome({ id, failed: false });
      },
      () => setOutcome({ id, failed: true }),
    );
  }, [id]);
  if (!id) return {};
  const list = loaded.get(id);
  if (list) return { list };
  const failed = outcome?.id === id && outcome.failed;
  return {
    status: failed
      ? 'This list could not be loaded. Check the connection and reload.'
      : 'Loading the names…',
  };
}
