import {
  Bell,
  Boxes,
  ChartColumn,
  LayoutGrid,
  MountainSnow,
  Plus,
  ShoppingBag,
} from 'lucide-react';
import { useState } from 'react';
import { keysOf } from '../../../lib/records.ts';
import { IconButton } from '../kit/Button.tsx';
import { Avatar, Badge, Row } from '../kit/Display.tsx';
import { AppBar, Navigation } from '../kit/Navigation.tsx';
import { Segments } from '../kit/Segments.tsx';
import { useSay } from '../kit/Snackbar.tsx';
import text from '../kit/type.module.css';
import type { ScreenProps } from '../screen-props.ts';
import styles from './Dashboard.module.css';
import { figuresFor, PERIODS, type Period } from './figures.ts';
import { Categories, Collections, Orders, Revenue, Stock, Totals } from './Panels.tsx';

const PLACES = {
  Home: { icon: LayoutGrid },
  Sales: { icon: ChartColumn },
  Orders: { icon: ShoppingBag },
  Stock: { icon: Boxes },
};

export default function Dashboard(props: ScreenProps) {
  const { productName, hasColoredBar, chartCount, families } = props;
  const say = useSay();
  const [place, setPlace] = useState<keyof typeof PLACES>('Home');
  const [period, setPeriod] = useState<Period>('Month');
  const figures = figuresFor(period, chartCount);
  const isHome = place === 'Home';
  return (
    <div className={styles.dashboard}>
      <div className={styles.top}>
        <AppBar
          title={productName}
          leading={
            <span className={styles.logo}>
              <Avatar tone={hasColoredBar ? 'tertiary' : 'primary'} icon={MountainSnow} />
            </span>
          }
        >
          <IconButton icon={Bell} label="3 alerts" onClick={() => say('Three orders came in.')}>
            <Badge>3</Badge>
          </IconButton>
        </AppBar>
      </div>
      <div className={styles.side}>
        <IconButton
          kind="fab"
          icon={Plus}
          label="Draft an order"
          className={styles.fab}
          onClick={() => say('A draft order was started.')}
        />
        <Navigation kind="adaptive" places={PLACES} value={place} onChange={setPlace} />
      </div>
      <div className={styles.content}>
        <Row spread>
          <h3 className={text.titleLarge}>{isHome ? 'Overview' : place}</h3>
          <Segments label="Period" options={keysOf(PERIODS)} value={period} onChange={setPeriod} />
        </Row>
        <div className={styles.panels}>
          {(isHome || place === 'Sales') && <Revenue {...figures} />}
          <Totals {...figures} />
          <Collections families={families} />
          {place === 'Stock' && <Stock />}
          {place !== 'Orders' && <Categories {...figures} />}
          {isHome && <Orders count={3} />}
          {place === 'Orders' && <Orders count={5} />}
        </div>
      </div>
    </div>
  );
}
