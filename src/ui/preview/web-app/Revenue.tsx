import { useState, type PointerEvent } from 'react';
import { clamp, round } from '../../../color/math.ts';
import { keysOf } from '../../../lib/records.ts';
import { variables } from '../kit/roles.ts';
import { dollars } from './ledger.ts';
import { Segments } from './parts/Choices.tsx';
import { Badge, Panel } from './parts/Panel.tsx';
import text from './parts/text.module.css';
import styles from './Revenue.module.css';
import { SPANS, takingsFor, type Span } from './takings.ts';

type Takings = ReturnType<typeof takingsFor>;

/** This period as a line over a fading fill, and the one before as dashes. */
function Chart({ dates, now, before }: Takings) {
  const [pointed, point] = useState(0.66);
  const last = dates.length - 1;
  const [least, most] = [Math.min(...now, ...before) * 0.6, Math.max(...now) * 1.04];
  // In percent of the plot, from its top left corner.
  const placed = (values: number[]) =>
    values.map((value, at) => ({
      x: round((at / last) * 100, 2),
      y: round(((most - value) / (most - least)) * 100, 2),
    }));
  const line = (values: number[]) => placed(values).map(({ x, y }) => `${x},${y}`);
  const outline = placed(now).map(({ x, y }) => `${x}% ${y}%`);
  const at = Math.round(pointed * last);
  const mark = placed(now)[at];

  function follow({ clientX, currentTarget }: PointerEvent) {
    const { left, width } = currentTarget.getBoundingClientRect();
    point(clamp(Math.round(((clientX - left) / width) * last) / last, 0, 1));
  }

  return (
    <div role="img" aria-label="Revenue over time" className={styles.chart}>
      <div className={styles.plot} style={variables({ ...mark })} onPointerMove={follow}>
        <div
          className={styles.fill}
          style={{ clipPath: `polygon(${outline}, 100% 100%, 0 100%)` }}
        />
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <path d="M0 2H100M0 34.7H100M0 67.3H100M0 100H100" className={styles.grid} />
          <polyline points={line(before).join(' ')} className={styles.before} />
          <polyline points={line(now).join(' ')} className={styles.now} />
        </svg>
        <span className={styles.dot} />
        <p className={styles.tip}>
          {dates[at]} <strong>{dollars(now[at] ?? 0)}</strong>
        </p>
      </div>
      <p className={styles.axis}>
        {[0, 1, 2, 3].map((third) => (
          <span key={third}>{dates[Math.round((third * last) / 3)]}</span>
        ))}
      </p>
    </div>
  );
}

export function Revenue() {
  const [span, setSpan] = useState<Span>('30D');
  const takings = takingsFor(span);
  return (
    <Panel
      title="Revenue"
      className={styles.revenue}
      aside={<Segments label="Period" options={keysOf(SPANS)} value={span} onChange={setSpan} />}
    >
      <p className={styles.total}>
        <span className={text.heading}>{dollars(takings.total)}</span>
        <Badge family="success">{`+${takings.growth.toFixed(1)}%`}</Badge>
      </p>
      <Chart {...takings} />
    </Panel>
  );
}
