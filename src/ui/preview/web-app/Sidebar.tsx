import { ChartNoAxesColumn, CreditCard, FileText, House } from 'lucide-react';
import { keysOf } from '../../../lib/records.ts';
import { classes } from '../../controls/classes.ts';
import { chartColor, role, variables } from '../kit/roles.ts';
import type { ScreenProps } from '../screen-props.ts';
import { Account } from './Account.tsx';
import { Badge } from './parts/Panel.tsx';
import text from './parts/text.module.css';
import styles from './Sidebar.module.css';
import { productShares } from './takings.ts';

const PLACES = {
  Overview: House,
  Invoices: FileText,
  Payments: CreditCard,
  Reports: ChartNoAxesColumn,
};
export type Place = keyof typeof PLACES;

const USUAL_LABELS = 5;

/** The designer's custom colours come first, and the chart colours fill the list. */
function labelsOf({ families, chartCount }: ScreenProps) {
  const custom = families.filter(({ kind }) => kind === 'custom');
  return [
    ...custom.map(({ id, label }) => ({ name: label, dot: role(id) })),
    ...productShares(chartCount).map(({ name }, index) => ({ name, dot: chartColor(index) })),
  ].slice(0, Math.max(USUAL_LABELS, custom.length));
}

interface SidebarProps extends ScreenProps {
  place: Place;
  onGo(place: Place): void;
}

/** On a narrow screen it is a bar along the top. */
export function Sidebar({ place, onGo, ...screen }: SidebarProps) {
  const { productName, hasColoredBar } = screen;
  return (
    <div className={classes(styles.sidebar, hasColoredBar && styles.colored)}>
      <p className={styles.product}>
        <span aria-hidden className={styles.logo}>
          {/[\p{L}\p{N}]/u.exec(productName)?.[0].toUpperCase()}
        </span>
        <span className={text.heading}>{productName}</span>
      </p>
      <div role="group" aria-label="Pages" className={styles.places}>
        {keysOf(PLACES).map((name) => {
          const Icon = PLACES[name];
          return (
            <button
              key={name}
              type="button"
              aria-current={name === place}
              className={styles.item}
              onClick={() => onGo(name)}
            >
              <Icon aria-hidden />
              {name}
              {name === 'Invoices' && <Badge family="primary">3</Badge>}
            </button>
          );
        })}
      </div>
      <div className={styles.labels}>
        <h3>Products</h3>
        <ul>
          {labelsOf(screen).map(({ name, dot }) => (
            <li key={dot} className={text.dotted} style={variables({ dot })}>
              {name}
            </li>
          ))}
        </ul>
      </div>
      <div className={styles.goal}>
        <p>
          Goal <span className={text.note}>72%</span>
        </p>
        <div role="progressbar" aria-label="Goal" aria-valuenow={72} />
        <p className={text.note}>$34k to go</p>
      </div>
      <Account />
    </div>
  );
}
