import type { LucideIcon } from 'lucide-react';
import { useId } from 'react';
import { classes } from './classes.ts';
import { CoverRadio } from './CoverRadio.tsx';
import styles from './Segmented.module.css';

export interface Option<Value extends string> {
  value: Value;
  label: string;
  /** Shown in place of the label. */
  icon?: LucideIcon;
}

interface SegmentedProps<Value extends string> {
  /** The accessible name. Put it in a `Field` to show one. */
  label: string;
  options: readonly Option<NoInfer<Value>>[];
  value: Value;
  onChange(value: NoInfer<Value>): void;
  className?: string;
}

/** A choice among a few short options. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>) {
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={props.label}
      className={classes(styles.group, props.className)}
    >
      {props.options.map(({ value, label, icon: Icon }) => (
        <label
          key={value}
          className={classes(styles.option, Icon && styles.iconOnly)}
          title={Icon && label}
        >
          <CoverRadio
            name={name}
            aria-label={label}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {Icon ? <Icon aria-hidden /> : label}
        </label>
      ))}
    </div>
  );
}
