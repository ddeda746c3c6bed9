import { Check, X } from 'lucide-react';
import { useMemo } from 'react';
import { gamutsOf } from '../../../color/inspect/gamuts.ts';
import { notationsOf, type Printed } from '../../../color/inspect/notations.ts';
import { nearestNames } from '../../../color/names/find.ts';
import type { ParsedColor } from '../../../color/parse.ts';
import { temperatureOf } from '../../../color/temperature.ts';
import { useInspector } from '../../../state/lab-store.ts';
import { capitalise } from '../../../lib/casing.ts';
import { ColorChip } from '../../controls/ColorChip.tsx';
import { CopyButton } from '../../controls/CopyButton.tsx';
import { Badge } from '../../controls/Layout.tsx';
import { BaseField } from '../parts/BaseField.tsx';
import { Bench } from '../parts/Bench.tsx';
import { Well } from '../parts/SwatchTile.tsx';
import { useNameList } from '../parts/use-name-list.ts';
import styles from './Inspector.module.css';

const Notations = ({ title, rows }: { title: string; rows: Printed[] }) => (
  <div>
    <h3>{title}</h3>
    <dl>
      {rows.map(({ label, text, nearest }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <CopyButton text={text} />
            {nearest && (
              <span className={styles.nearest} title="The nearest colour that the terminal has">
                <ColorChip color={{ hex: nearest }} />
                {nearest}
              </span>
            )}
          </dd>
        </div>
      ))}
    </dl>
  </div>
);

export function ValuesBench({ color }: { color: ParsedColor }) {
  const [state, set] = useInspector();
  const { list } = useNameList(state.list);
  const { srgb, wide } = useMemo(() => notationsOf(color), [color]);
  const [named] = list ? nearestNames(list, color.hex) : [];

  const controls = (
    <>
      <BaseField
        label="Colour to inspect"
        value={state.color}
        onChange={(text) => set({ color: text })}
      />
      <Well id="Inspected" color={color.text} name={named?.name} className={styles.large} />
      <div className={styles.name}>
        <strong>{named && (named.distance === 0 ? named.name : `Nearest to ${named.name}`)}</strong>
        <Badge>{capitalise(temperatureOf(color.hex))}</Badge>
      </div>
      <ul aria-label="Gamuts" className={styles.gamuts}>
        {gamutsOf(color).map(({ label, holds }) => (
          <li key={label}>
            <Badge kind={holds ? 'pass' : 'warn'}>
              {holds ? <Check aria-hidden /> : <X aria-hidden />}
              <span className="visually-hidden">{holds ? 'Inside ' : 'Outside '}</span>
              {label}
            </Badge>
          </li>
        ))}
      </ul>
    </>
  );
  return (
    <Bench
      inputFirst
      title="Inspector"
      hint="Click a value to copy it. Every colour field reads each of them back."
      controls={controls}
    >
      <div className={styles.notations}>
        <Notations title={color.p3 ? 'Mapped into sRGB' : 'Within sRGB'} rows={srgb} />
        <Notations title="Wider spaces" rows={wide} />
      </div>
    </Bench>
  );
}
