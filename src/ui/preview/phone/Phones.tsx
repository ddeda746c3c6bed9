import { BatteryFull, Bell, Compass, Route as RouteIcon, Signal, Trophy, Wifi } from 'lucide-react';
import { useState } from 'react';
import { keysOf } from '../../../lib/records.ts';
import { classes } from '../../controls/classes.ts';
import { IconButton } from '../kit/Button.tsx';
import { Badge } from '../kit/Display.tsx';
import { AppBar, Navigation } from '../kit/Navigation.tsx';
import { SnackbarHost, useSay } from '../kit/Snackbar.tsx';
import { TRAILS, type Trail } from '../kit/trails.tsx';
import text from '../kit/type.module.css';
import { Explore, Goals, Route } from './Pages.tsx';
import styles from './Phones.module.css';

const PLACES = { Explore: { icon: Compass }, Route: { icon: RouteIcon }, Goals: { icon: Trophy } };
type Place = keyof typeof PLACES;

function News() {
  const say = useSay();
  return (
    <IconButton icon={Bell} label="News" onClick={() => say('The footbridge is open again.')}>
      <Badge />
    </IconButton>
  );
}

function Phone({ start }: { start: Place }) {
  const [place, setPlace] = useState(start);
  const [trail, setTrail] = useState<Trail>(TRAILS[start === 'Route' ? 1 : 0]);
  function open(chosen: Trail) {
    setTrail(chosen);
    setPlace('Route');
  }
  return (
    <div className={styles.phone}>
      <div aria-hidden className={classes(styles.status, text.labelMedium)}>
        <span>9:30</span>
        <Signal />
        <Wifi />
        <BatteryFull />
      </div>
      <SnackbarHost>
        <AppBar title={place}>
          <News />
        </AppBar>
        <div key={place} className={styles.content}>
          {place === 'Explore' && <Explore onOpen={open} />}
          {place === 'Route' && <Route trail={trail} />}
          {place === 'Goals' && <Goals />}
        </div>
      </SnackbarHost>
      <Navigation kind="bar" places={PLACES} value={place} onChange={setPlace} />
    </div>
  );
}

/** One app, open at each of its three pages. */
export default function Phones() {
  return (
    <div className={styles.phones}>
      {keysOf(PLACES).map((place) => (
        <Phone key={place} start={place} />
      ))}
    </div>
  );
}
