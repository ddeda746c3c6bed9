import { useEffect, useState } from 'react';
import type { Imported } from '../../formats/import/catalog.ts';
import { messageOf } from '../../lib/messages.ts';
import { importFiles, stopImporting } from '../../worker/import.ts';

type Reading = { imported: Imported; problem?: never } | { imported?: never; problem: string };

/**
 * What some files hold, for one of their themes. `reading` is null while there are no files or they
 * are first being read. While another theme is read, it stays as it was.
 */
export function useImport(files: File[]) {
  const [wanted, setWanted] = useState<{ files: File[]; theme: string }>();
  const theme = wanted?.files === files ? wanted.theme : undefined;
  const [done, setDone] = useState<{ files: File[]; theme?: string; reading: Reading }>();
  useEffect(() => {
    if (files.length === 0) return;
    let isAwaited = true;
    const finish = (reading: Reading) => {
      if (isAwaited) setDone({ files, theme, reading });
      isAwaited = false;
    };
    importFiles(files, theme).then(
      (imported) => finish({ imported }),
      (error: unknown) => finish({ problem: messageOf(error) }),
    );
    return () => {
      if (isAwaited) stopImporting();
      isAwaited = false;
    };
  }, [files, theme]);
  const reading = done?.files === files ? done.reading : null;
  return {
    reading,
    theme: theme ?? reading?.imported?.chosenTheme,
    isCurrent: done?.theme === theme,
    chooseTheme: (name: string) => setWanted({ files, theme: name }),
  };
}
