import { ChevronUp } from 'lucide-react';
import { Button } from '../controls/Button.tsx';
import { classes } from '../controls/classes.ts';
import { closeExplore } from '../explore/explore-store.ts';
import { Explore } from '../explore/Explore.tsx';
import { ExploreButtons } from '../explore/ExploreButtons.tsx';
import { FontKeeper } from '../fonts/FontKeeper.tsx';
import { KeptNotice } from '../import/KeptNotice.tsx';
import { OtherBrandColors } from './colors/OtherBrandColors.tsx';
import { PrimarySeed } from './colors/PrimarySeed.tsx';
import { usePanel } from './panel-store.ts';
import { Section } from './Section.tsx';
import { SECTIONS } from './sections.ts';
import styles from './Settings.module.css';

/** The settings column. On a phone it is a sheet, which always shows the primary colour. */
export function Settings() {
  const isRaised = usePanel((state) => state.isRaised);
  return (
    <>
      <aside
        aria-label="Theme settings"
        data-edits-theme
        className={classes(styles.settings, isRaised && styles.raised)}
      >
        <div className={styles.scroller}>
          <h2 className={styles.title}>Brand colours</h2>
          <div className={styles.primary}>
            <PrimarySeed />
          </div>
          <div className={styles.rest}>
            <div className={styles.others}>
              <OtherBrandColors />
              <KeptNotice />
            </div>
            {SECTIONS.map((section) => (
              <Section key={section.id} section={section} />
            ))}
          </div>
        </div>
        <div className={styles.foot}>
          <ExploreButtons />
          <Button
            variant="primary"
            icon={ChevronUp}
            aria-label={isRaised ? 'Hide settings' : 'Show settings'}
            className={styles.toggle}
            onPress={() => {
              closeExplore();
              usePanel.setState({ isRaised: !isRaised });
            }}
          >
            Settings
          </Button>
        </div>
      </aside>
      <Explore />
      <FontKeeper />
    </>
  );
}
