import { Bookmark, Compass, EllipsisVertical, Map } from 'lucide-react';
import { useState } from 'react';
import { capitalise } from '../../../lib/casing.ts';
import { IconButton } from '../kit/Button.tsx';
import { Tag } from '../kit/Display.tsx';
import { TripMenu } from '../kit/Menu.tsx';
import { AppBar, Navigation } from '../kit/Navigation.tsx';
import { Popup } from '../kit/Popup.tsx';
import { Tabs } from '../kit/Tabs.tsx';
import { Toggle } from '../kit/Toggles.tsx';
import { Favourite, TrailCard } from '../kit/TrailCard.tsx';
import { GRADE_TONES, TrailList, TRAILS } from '../kit/trails.tsx';
import styles from './Gallery.module.css';
import { Columns, Labelled, Specimen } from './Specimen.tsx';

const CARDS = [
  ['elevated', TRAILS[0]],
  ['filled', TRAILS[1]],
  ['outlined', TRAILS[2]],
] as const;

export const Cards = () => (
  <Specimen title="Cards">
    <Columns least={9.5}>
      {CARDS.map(([kind, trail]) => (
        <Labelled key={kind} title={capitalise(kind)}>
          <TrailCard kind={kind} trail={trail} />
        </Labelled>
      ))}
    </Columns>
  </Specimen>
);

const LISTS = {
  Nearby: <TrailList trailing={({ grade }) => <Tag tone={GRADE_TONES[grade]}>{grade}</Tag>} />,
  Saved: <TrailList trailing={({ name }) => <Favourite name={name} />} />,
  Offline: <TrailList trailing={({ name }) => <Toggle kind="switch" aria-label={name} />} />,
};

export const Lists = () => (
  <Specimen title="Tabs, list and menu">
    <div className={styles.lists}>
      <Tabs label="Walks" panels={LISTS} />
      <TripMenu />
    </div>
  </Specimen>
);

const PLACES = { Explore: { icon: Compass }, Maps: { icon: Map }, Saved: { icon: Bookmark } };

export function Bars() {
  const [value, onChange] = useState<keyof typeof PLACES>('Explore');
  return (
    <Specimen title="App bar and navigation">
      <div className={styles.bars}>
        <Navigation kind="rail" places={PLACES} {...{ value, onChange }} />
        <div>
          <AppBar title={value}>
            <Popup
              trigger={(props) => (
                <IconButton {...props} icon={EllipsisVertical} label="More" aria-haspopup="menu" />
              )}
            >
              {(close) => <TripMenu onClose={close} />}
            </Popup>
          </AppBar>
          <TrailList />
          <Navigation kind="bar" places={PLACES} {...{ value, onChange }} />
        </div>
      </div>
    </Specimen>
  );
}
