import { lazy, useState } from 'react';
import { Boundary } from '../../controls/Boundary.tsx';
import { readLiveNote, useLiveFile } from './store.ts';

const LiveFileButton = lazy(() => import('./LiveFileButton.tsx'));

/** For the top bar. It loads nothing until a file is kept up to date, or was before a reload. */
export function LiveFileBadge() {
  const isLive = useLiveFile(({ live }) => live !== null);
  const [wasLive] = useState(() => readLiveNote() !== null);
  if (!isLive && !wasLive) return null;
  return (
    <Boundary subject="The file that is kept up to date">
      <LiveFileButton />
    </Boundary>
  );
}
