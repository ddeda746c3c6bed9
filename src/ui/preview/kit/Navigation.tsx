import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { keysOf } from '../../../lib/records.ts';
import { classes } from '../../controls/classes.ts';
import styles from './Navigation.module.css';
import state from './state.module.css';
import text from './type.module.css';

interface AppBarProps {
  title: string;
  leading?: ReactNode;
  children?: ReactNode;
}

export const AppBar = ({ title, leading, children }: AppBarProps) => (
  <div className={styles.appBar}>
    {leading}
    <p className={classes(styles.title, text.titleLarge)}>{title}</p>
    {children}
  </div>
);

interface NavigationProps<Place extends string> {
  /** An `adaptive` one is a rail, and a bar on a narrow screen. */
  kind: 'bar' | 'rail' | 'adaptive';
  places: Record<Place, { icon: LucideIcon }>;
  value: Place;
  onChange(place: NoInfer<Place>): void;
}

export function Navigation<Place extends string>(props: NavigationProps<Place>) {
  const { kind, places, value, onChange } = props;
  return (
    <div role="group" aria-label="Destinations" className={classes(styles.places, styles[kind])}>
      {keysOf(places).map((place) => {
        const Icon: LucideIcon = places[place].icon;
        return (
          <button
            key={place}
            type="button"
            aria-current={place === value}
            className={classes(styles.place, text.labelMedium)}
            onClick={() => onChange(place)}
          >
            <span className={classes(styles.indicator, state.layer)}>
              <Icon aria-hidden />
            </span>
            {place}
          </button>
        );
      })}
    </div>
  );
}
