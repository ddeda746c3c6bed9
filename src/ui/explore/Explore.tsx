import { lazy } from 'react';
import { Boundary } from '../controls/Boundary.tsx';
import { closeExplore, useExplore } from './explore-store.ts';

const ExploreStrip = lazy(() => import('./ExploreStrip.tsx'));

/** The strip under the views. Its code and its fonts load when it first opens. */
export function Explore() {
  if (!useExplore(({ isOpen }) => isOpen)) return null;
  return (
    <Boundary subject="The starters" onClose={closeExplore}>
      <ExploreStrip />
    </Boundary>
  );
}
