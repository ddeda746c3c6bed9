import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { useSettledSettings } from '../../state/gesture.ts';
import { writeLink } from '../../theme/settings/link.ts';
import { ARROW_ITEM, ArrowGroup } from '../controls/ArrowGroup.tsx';
import { IconButton } from '../controls/Button.tsx';
import { classes } from '../controls/classes.ts';
import { STARTERS } from '../library/starters.ts';
import { usePanel } from '../settings/panel-store.ts';
import { useSketches } from '../settings/use-sketches.ts';
import { applyLook } from './apply-look.ts';
import { closeExplore, useExplore } from './explore-store.ts';
import { STARTERS_BUTTON_ID } from './ExploreButtons.tsx';
import styles from './ExploreStrip.module.css';
import { Locks } from './Locks.tsx';
import { LookPicture } from './LookPicture.tsx';
import { withLook } from './parts.ts';

/** A press on an arrow moves the strip by this share of its width, so that some of it stays in view. */
const PAGE_SHARE = 0.8;

function close(): void {
  document.getElementById(STARTERS_BUTTON_ID)?.focus();
  closeExplore();
}

/** Each picture shows what a press on it would give, with the locked parts kept. */
function Starters() {
  const settings = useSettledSettings();
  const locked = useExplore((state) => state.locked);
  const looks = useMemo(
    () => new Map(STARTERS.map((starter) => [starter.name, withLook(settings, starter, locked)])),
    [settings, locked],
  );
  const sketches = useSketches(looks);
  const link = writeLink(settings);
  return (
    <ArrowGroup label="Starters" className={styles.starters}>
      {[...looks].map(([name, look]) => (
        <button
          {...ARROW_ITEM}
          key={name}
          type="button"
          aria-pressed={writeLink(look) === link}
          onClick={() => applyLook(look)}
        >
          <LookPicture settings={look} sketch={sketches.get(name)} />
          {name}
        </button>
      ))}
    </ArrowGroup>
  );
}

export default function ExploreStrip() {
  const scroller = useRef<HTMLDivElement>(null);
  const isBehindSheet = usePanel(({ isRaised }) => isRaised);
  const turn = (direction: number) =>
    scroller.current?.scrollBy({ left: direction * PAGE_SHARE * scroller.current.clientWidth });
  return (
    <section
      aria-label="Explore"
      className={classes(styles.strip, isBehindSheet && styles.behindSheet)}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className={styles.head}>
        <Locks />
        <span className={styles.arrows}>
          <IconButton icon={ChevronLeft} label="Earlier starters" onPress={() => turn(-1)} />
          <IconButton icon={ChevronRight} label="More starters" onPress={() => turn(1)} />
        </span>
        <IconButton icon={X} label="Close the starters" onPress={close} />
      </div>
      <div
        ref={scroller}
        className={styles.scroller}
        // A mouse's wheel only turns one way, and the strip has no other way to go.
        onWheel={({ currentTarget, deltaX, deltaY }) =>
          deltaX === 0 && currentTarget.scrollBy({ left: deltaY, behavior: 'instant' })
        }
      >
        <Starters />
      </div>
    </section>
  );
}
