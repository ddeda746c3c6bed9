import { classes } from '../../controls/classes.ts';
import { sum } from '../kit/numbers.ts';
import { chartColor } from '../kit/roles.ts';
import text from '../kit/type.module.css';
import styles from './Charts.module.css';
import type { Figures } from './figures.ts';

/** A smooth line in the colour of the text around it, over a veil of the same. */
export function AreaChart({ values }: { values: readonly number[] }) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const step = 100 / (values.length - 1);
  const heights = values.map((value) => 80 - (74 * (value - least)) / (most - least));
  // Catmull-Rom: at each point the curve runs parallel to the line between its neighbours.
  const line = heights
    .map((y, index) => {
      const x = index * step;
      const slope = ((heights[index + 1] ?? y) - (heights[index - 1] ?? y)) / 6;
      return index === 0 ? `M0 ${y}` : `S${x - step / 3} ${y - slope} ${x} ${y}`;
    })
    .join('');
  return (
    <svg aria-hidden viewBox="0 0 100 100" preserveAspectRatio="none" className={styles.area}>
      <path d={`${line}V100H0Z`} />
      <path d={line} />
    </svg>
  );
}

/** The three best sellers: more bands than that cannot be compared by eye. */
export function StackedBars({ ticks, series }: Figures) {
  const stacks = ticks.map((_, at) => series.slice(0, 3).map(({ values }) => values[at] ?? 0));
  const tallest = Math.max(...stacks.map(sum));
  return (
    <div role="img" aria-label="Best sellers over time" className={styles.bars}>
      {stacks.map((stack, at) => (
        <div key={at} className={styles.column}>
          <div className={styles.stack} style={{ height: `${(sum(stack) / tallest) * 100}%` }}>
            {stack.map((value, index) => (
              <span key={index} style={{ flex: value * 10, backgroundColor: chartColor(index) }} />
            ))}
          </div>
          <span className={classes(text.labelSmall, text.muted)}>{ticks[at]}</span>
        </div>
      ))}
    </div>
  );
}

const SLICE_GAP = 0.8;

export function Donut({ series }: Figures) {
  const totals = series.map(({ values }) => sum(values));
  const shares = totals.map((total) => (total / sum(totals)) * 100);
  return (
    <div className={styles.donut}>
      <svg role="img" aria-label="Sales by category" viewBox="-50 -50 100 100">
        {shares.map((share, index) => (
          <circle
            key={index}
            r={42}
            pathLength={100}
            strokeDasharray={`${share - SLICE_GAP} 100`}
            transform={`rotate(${sum(shares.slice(0, index)) * 3.6 - 90})`}
            style={{ stroke: chartColor(index) }}
          />
        ))}
      </svg>
      <p className={text.titleMedium}>
        {Math.round(shares[0] ?? 0)}%
        <span className={classes(text.labelSmall, text.muted)}>{series[0]?.name}</span>
      </p>
    </div>
  );
}

export const Legend = ({ series }: Figures) => (
  <ul className={classes(styles.legend, text.labelSmall, text.muted)}>
    {series.map(({ name }, index) => (
      <li key={name}>
        <span style={{ backgroundColor: chartColor(index) }} />
        {name}
      </li>
    ))}
  </ul>
);
