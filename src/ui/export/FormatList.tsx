import { useId } from 'react';
import { keysOf } from '../../lib/records.ts';
import { Select } from '../controls/Select.tsx';
import { chooseTarget, TARGETS, useChoices } from './choices.ts';
import { CoverRadio } from '../controls/CoverRadio.tsx';
import styles from './FormatList.module.css';

const OPTIONS = keysOf(TARGETS).map((value) => ({ value, ...TARGETS[value] }));
const GROUPS = [...new Set(OPTIONS.map(({ group }) => group))];

/** A list beside the preview, or on a phone a menu above it. */
export function FormatList() {
  const target = useChoices((state) => state.target);
  const name = useId();
  return (
    <>
      <div role="radiogroup" aria-label="Format" className={styles.list}>
        {GROUPS.map((group) => (
          <div key={group} role="group" aria-label={group}>
            <p aria-hidden className={styles.group}>
              {group}
            </p>
            {OPTIONS.filter((option) => option.group === group).map(({ value, label }) => (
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
      <div className={styles.menu}>
        <Select label="Format" hideLabel options={OPTIONS} value={target} onChange={chooseTarget} />
      </div>
    </>
  );
}
