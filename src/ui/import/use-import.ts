import { useEffect, useState } from 'react';
import { messageOf } from '../../lib/messages.ts';
import type { Imported } from '../../formats/import/catalog.ts';
import { importFiles, stopImporting } from '../../worker/import.ts';

type Outcome = { imported: Imported; problem?: never } | { imported?: never; problem: string };

/** What some files hold; null while there are none, or while they are being read. */
export function useImport(files: File[]): Outcome | null {
  const [done, setDone] = useState<{ files: File[]; outcome: Outcome }>();
  useEffect(() => {
    if (files.length === 0) return;
    let isAwaited = true;
    const finish = (outcome: Outcome) => {
      if (isAwaited) setDone({ files, outcome });
      isAwaited = false;
    };
    importFiles(files).then(
      (imported) => finish({ imported }),
      (error: unknown) => finish({ problem: messageOf(error) }),
    );
    return () => {
      if (isAwaited) stopImporting();
      isAwaited = false;
    };
  }, [files]);
  return done?.files === files ? done.outcome : null;
}
