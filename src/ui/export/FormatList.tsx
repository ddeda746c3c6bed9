import { useId } from 'react';
import type { TargetDescription } from '../../worker/export.worker.ts';
import { Select } from '../controls/Select.tsx';
import { chooseTarget, useChoices } from './choices.ts';
import { CoverRadio } from '../controls/CoverRadio.tsx';
import styles from './FormatList.module.css';

/** A list beside the file, or on a phone a menu above it. */
export function FormatList({ targets }: { targets: TargetDescription[] }) {
  const options = targets.map(({ id, label, group }) => ({ value: id, label, group }));
  const groups = [...new Set(options.map(({ group }) => group))];
  const target = useChoices((state) => state.target);
  const name = useId();
  return (
    <>
      <div role="radiogroup" aria-label="Format" className={styles.list}>
        <div className={styles.sections}>
          {groups.map((group) => (
            <div key={group} role="group" aria-label={group} className={styles.section}>
              <p aria-hidden className={styles.group}>
                {group}
              </p>
              {options
                .filter((option) => option.group === group)
                .map(({ value, label }) => (
                  <label key={value} className={styles.option}>
                    <CoverRadio
                      name={name}
                      checked={value === target}
                      onChange={() => chooseTarget(value)}
                    />
                    {label}
                  </label>
                ))}
            </div>
          ))}
        </div>
      </div>
      <div className={styles.menu}>
        <Select label="Format" hideLabel options={options} value={target} onChange={chooseTarget} />
      </div>
    </>
  );
}
