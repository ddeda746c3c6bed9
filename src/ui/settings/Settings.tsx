import { ChevronUp } from 'lucide-react';
import { lazy, useState } from 'react';
import { IconButton } from '../controls/Button.tsx';
import { classes } from '../controls/classes.ts';
import { Stack } from '../controls/Layout.tsx';
import { SettingSwitch } from './bound-controls.tsx';
import { PrimarySeed } from './PrimarySeed.tsx';
import { Section } from './Section.tsx';
import styles from './Settings.module.css';
import { StylePicker } from './StylePicker.tsx';

const ShapeSection = lazy(() => import('./ShapeSection.tsx'));
const TypeSection = lazy(() => import('./TypeSection.tsx'));

/** The settings column. On a phone it is a sheet, which always shows the primary seed. */
export function Settings() {
  const [isRaised, setRaised] = useState(false);
  return (
    <aside
      aria-label="Theme settings"
      className={classes(styles.settings, isRaised && styles.raised)}
    >
      <div className={styles.seed}>
        <PrimarySeed />
        <IconButton
          variant="primary"
          icon={ChevronUp}
          label={isRaised ? 'Hide settings' : 'Show settings'}
          className={styles.toggle}
          onPress={() => setRaised(!isRaised)}
        />
      </div>
      <div className={styles.rest}>
        <Stack className={styles.basics}>
          <SettingSwitch setting="exact" label="Keep my exact colour" />
          <StylePicker />
        </Stack>
        <Section
          title="Shape and components"
          settings={['radius', 'radii', 'density', 'appBar', 'components']}
        >
          <ShapeSection />
        </Section>
        <Section title="Type" settings={['headingFont', 'bodyFont', 'typeScale']}>
          <TypeSection />
        </Section>
      </div>
    </aside>
  );
}
