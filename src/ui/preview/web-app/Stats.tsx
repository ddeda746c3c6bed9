import { role } from '../kit/roles.ts';
import text from './parts/text.module.css';
import styles from './Stats.module.css';

const STATS = [
  { name: 'Customers', value: '2,418', change: '+8.1%', family: 'primary', bars: '3445678' },
  { name: 'Avg. order', value: '$186', change: '+2.4%', family: 'secondary', bars: '5464768' },
  { name: 'Renewals', value: '94.2%', change: '−0.6%', family: 'tertiary', bars: '6878765' },
];

/** One path for all the bars, each a digit high. */
const barsPath = (heights: string) =>
  [...heights].map((height, at) => `M${at * 5 + 0.5} 20v-${Number(height) * 2.4}h2V20z`).join('');

export const Stats = () => (
  <div className={styles.stats}>
    {STATS.map(({ name, value, change, family, bars }) => (
      <div key={name} className={styles.stat}>
        <h4 className={text.note}>{name}</h4>
        <p className={text.heading}>{value}</p>
        <p className={change.startsWith('+') ? styles.up : styles.down}>{change}</p>
        <svg aria-hidden viewBox="0 0 33 21" preserveAspectRatio="none">
          <path
            d={barsPath(bars)}
            style={{ fill: role(family), stroke: role(`${family}Border`) }}
          />
        </svg>
      </div>
    ))}
  </div>
);
