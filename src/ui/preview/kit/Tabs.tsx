import type { ReactNode } from 'react';
import { Tabs as AriaTabs, Tab, TabList, TabPanel } from 'react-aria-components';
import { classes } from '../../controls/classes.ts';
import state from './state.module.css';
import styles from './Tabs.module.css';
import text from './type.module.css';

export function Tabs({ label, panels }: { label: string; panels: Record<string, ReactNode> }) {
  return (
    <AriaTabs className={styles.tabs}>
      <TabList aria-label={label} className={styles.list}>
        {Object.keys(panels).map((name) => (
          <Tab key={name} id={name} className={classes(styles.tab, state.layer, text.titleSmall)}>
            {name}
          </Tab>
        ))}
      </TabList>
      {Object.entries(panels).map(([name, panel]) => (
        <TabPanel key={name} id={name}>
          {panel}
        </TabPanel>
      ))}
    </AriaTabs>
  );
}
