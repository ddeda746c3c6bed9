import { ChevronUp } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../controls/Button.tsx';
import { classes } from '../controls/classes.ts';
import { Stack } from '../controls/Layout.tsx';
import { ExactSwitch } from './ExactSwitch.tsx';
import { PrimarySeed } from './PrimarySeed.tsx';
import { Section } from './Section.tsx';
import { SECTIONS } from './sections.ts';
import styles from './Settings.module.css';
import { StylePicker } from './StylePicker.tsx';

/** The settings column. On a phone it is a sheet, which always shows the primary seed. */
export function Settings() {
  const [isRaised, setRaised] = useState(false);
  return (
    <aside
      aria-label="Theme settings"
      data-edits-theme
      className={classes(styles.settings, isRaised && styles.raised)}
    >
      <div className={styles.seed}>
        <PrimarySeed />
        <Button
          variant="primary"
          icon={ChevronUp}
          aria-label={isRaised ? 'Hide settings' : 'Show settings'}
          className={styles.toggle}
          onPress={() => setRaised(!isRaised)}
        >
          Settings
        </Button>
      </div>
      <div className={styles.rest}>
        <Stack className={styles.basics}>
          <ExactSwitch />
          <StylePicker />
        </Stack>
        {SECTIONS.map((section) => (
          <Section key={section.title} {...section} />
        ))}
      </div>
    </aside>
  );
}
