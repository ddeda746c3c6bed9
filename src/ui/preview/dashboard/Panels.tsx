import {
  Backpack,
  Bookmark,
  Flame,
  Footprints,
  Map,
  ShoppingBag,
  Star,
  Tent,
  TrendingUp,
  Users,
} from 'lucide-react';
import { classes } from '../../controls/classes.ts';
import { Button } from '../kit/Button.tsx';
import { Avatar, Card, ListItem, Progress, Row, Tag } from '../kit/Display.tsx';
import { grouped } from '../kit/numbers.ts';
import { filled } from '../kit/roles.ts';
import { useSay } from '../kit/Snackbar.tsx';
import text from '../kit/type.module.css';
import type { ScreenProps } from '../screen-props.ts';
import { AreaChart, Donut, Legend, StackedBars } from './Charts.tsx';
import styles from './Dashboard.module.css';
import type { Figures } from './figures.ts';

export const Revenue = ({ revenue, growth, revenueTrend }: Figures) => (
  <Card tone="primary" className={styles.revenue}>
    <div className={styles.amount}>
      <div>
        <h3 className={text.labelLarge}>Revenue</h3>
        <p className={text.displaySmall}>£{grouped(revenue)}</p>
      </div>
      <Tag tone="tertiaryFixed" icon={TrendingUp}>
        {growth}%
      </Tag>
    </div>
    <div className={styles.trend}>
      <AreaChart values={revenueTrend} />
    </div>
  </Card>
);

export function Totals({ orders, visitors }: Figures) {
  const totals = [
    ['Orders', grouped(orders), ShoppingBag, 'primaryContainer'],
    ['Visitors', grouped(visitors), Users, 'secondaryContainer'],
    ['Rating', '4.8', Star, 'tertiaryContainer'],
  ] as const;
  return (
    <div className={styles.totals}>
      {totals.map(([name, value, Icon, tone]) => (
        <Card key={name} tone={tone} className={styles.total}>
          <p className={text.labelMedium}>
            {name}
            <Icon aria-hidden />
          </p>
          <p className={text.titleLarge}>{value}</p>
        </Card>
      ))}
    </div>
  );
}

/** The designer's custom colours, if there are any, as the shop's collections. */
export function Collections({ families }: Pick<ScreenProps, 'families'>) {
  const custom = families.filter(({ kind }) => kind === 'custom');
  if (custom.length === 0) return null;
  return (
    <ul aria-label="Collections" className={classes(styles.collections, text.labelLarge)}>
      {custom.map(({ id, label }) => (
        <li key={id} style={filled(`${id}Container`)}>
          <Avatar tone={id} icon={Bookmark} />
          {label}
        </li>
      ))}
    </ul>
  );
}

export const Categories = (figures: Figures) => (
  <Card className={styles.categories}>
    <h3 className={text.titleSmall}>Sales by category</h3>
    <div className={styles.charts}>
      <StackedBars {...figures} />
      <Donut {...figures} />
    </div>
    <Legend {...figures} />
  </Card>
);

const GOODS = [
  { name: 'Ridge tent', icon: Tent, price: 420, status: 'Paid', tone: 'success', left: 72 },
  { name: 'Day pack', icon: Backpack, price: 95, status: 'Pending', tone: 'warning', left: 45 },
  { name: 'Fell boots', icon: Footprints, price: 168, status: 'Failed', tone: 'error', left: 18 },
  { name: 'Trail stove', icon: Flame, price: 64, status: 'On its way', tone: 'info', left: 88 },
  { name: 'Coast map', icon: Map, price: 12, status: 'Paid', tone: 'success', left: 60 },
];

const accentAt = (index: number) => ['primary', 'secondary', 'tertiary'][index % 3] ?? 'primary';

export function Orders({ count }: { count: number }) {
  const say = useSay();
  return (
    <Card className={styles.list}>
      <Row spread>
        <h3 className={text.titleSmall}>Latest orders</h3>
        <Button onClick={() => say('The paid orders are on their way.')}>Dispatch</Button>
      </Row>
      <ul>
        {GOODS.slice(0, count).map(({ name, icon, price, status, tone }, index) => (
          <ListItem
            key={name}
            leading={<Avatar tone={accentAt(index)} icon={icon} />}
            title={name}
            detail={`No. ${2048 - index} · £${price}`}
          >
            <Tag tone={`${tone}Container`}>{status}</Tag>
          </ListItem>
        ))}
      </ul>
    </Card>
  );
}

export const Stock = () => (
  <Card className={styles.stock}>
    <h3 className={text.titleSmall}>In stock</h3>
    {GOODS.map(({ name, left }) => (
      <div key={name} className={styles.level}>
        <Row spread>
          {name}
          <span className={classes(text.labelMedium, text.muted)}>{left}%</span>
        </Row>
        <Progress label={name} value={left} />
      </div>
    ))}
  </Card>
);
