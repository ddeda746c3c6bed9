import { Shuffle } from 'lucide-react';
import { Button } from '../controls/Button.tsx';
import styles from './ExploreButtons.module.css';
import { closeExplore, openExplore, useExplore } from './explore-store.ts';
import { shuffle } from './shuffle-action.ts';

export const STARTERS_BUTTON_ID = 'starters-button';

/** The ways into the strip. Shuffle opens it too, because the locks are there. */
export function ExploreButtons() {
  const isOpen = useExplore((state) => state.isOpen);
  return (
    <>
      <Button
        id={STARTERS_BUTTON_ID}
        aria-expanded={isOpen}
        onPress={isOpen ? closeExplore : openExplore}
      >
        <span aria-hidden className={styles.fan}>
          <span />
          <span />
          <span />
        </span>
        Starters
      </Button>
      <Button
        icon={Shuffle}
        onPress={() => {
          openExplore();
          void shuffle();
        }}
      >
        Shuffle
      </Button>
    </>
  );
}
