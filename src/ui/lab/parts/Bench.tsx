import type { ReactNode } from 'react';
import { classes } from '../../controls/classes.ts';
import { Field } from '../../controls/Field.tsx';
import { Segmented, type Option } from '../../controls/Segmented.tsx';
import styles from './Bench.module.css';

interface BenchProps {
  title: string;
  hint: ReactNode;
  /** Beside the title. */
  aside?: ReactNode;
  controls: ReactNode;
  /** The result means nothing without what is entered, so a narrow view puts the controls first. */
  inputFirst?: boolean;
  /** The result grows to the height of the view, for a tool that has little or nothing below it. */
  fillsView?: boolean;
  /** What to do with the result. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A tool's main panel: the result, with its controls to the side. */
export const Bench = ({
  title,
  hint,
  aside,
  controls,
  inputFirst,
  fillsView,
  actions,
  children,
}: BenchProps) => (
  <section className={classes(styles.bench, fillsView && styles.filling)}>
    <div className={styles.stage}>
      <div className={styles.head}>
        <div>
          <h2>{title}</h2>
          <p>{hint}</p>
        </div>
        {aside}
      </div>
      {children}
    </div>
    {actions && <div className={styles.actions}>{actions}</div>}
    <div className={classes(styles.controls, inputFirst && styles.first)}>{controls}</div>
  </section>
);

/** Cards side by side where there is room. */
export const Columns = ({ children }: { children: ReactNode }) => (
  <div className={styles.columns}>{children}</div>
);

interface SegmentedFieldProps<Value extends string> {
  label: string;
  hint?: string;
  options: readonly Option<NoInfer<Value>>[];
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

export const SegmentedField = <Value extends string>({
  hint,
  ...choice
}: SegmentedFieldProps<Value>) => (
  <Field label={choice.label} hint={hint}>
    <Segmented {...choice} className={styles.choice} />
  </Field>
);
