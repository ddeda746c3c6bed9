import { ArrowDown, ArrowUp } from 'lucide-react';
import { useState } from 'react';
import { useChosen } from '../kit/Chip.tsx';
import { Tag } from '../kit/Display.tsx';
import { Toggle } from '../kit/Toggles.tsx';
import { GRADE_TONES, TRAILS } from '../kit/trails.tsx';
import text from '../kit/type.module.css';
import { Specimen } from './Specimen.tsx';
import styles from './Table.module.css';

const NAMES = TRAILS.map(({ name }) => name);

export function Table() {
  const [isRising, setRising] = useState(false);
  const { chosen, choose, setChosen } = useChosen(NAMES.slice(0, 1));
  const hasAll = chosen.length === NAMES.length;
  const Arrow = isRising ? ArrowUp : ArrowDown;
  return (
    <Specimen title="Table">
      <div className={styles.scroller}>
        <table className={styles.table}>
          <thead className={text.labelLarge}>
            <tr>
              <th>
                <Toggle
                  kind="checkbox"
                  checked={hasAll}
                  mixed={!hasAll && chosen.length > 0}
                  onChange={() => setChosen(hasAll ? [] : NAMES)}
                >
                  All walks
                </Toggle>
              </th>
              <th aria-sort={isRising ? 'ascending' : 'descending'}>
                <button type="button" onClick={() => setRising(!isRising)}>
                  Length <Arrow aria-hidden />
                </button>
              </th>
              <th>Climb</th>
              <th>Grade</th>
            </tr>
          </thead>
          <tbody>
            {TRAILS.toSorted((a, b) => (isRising ? a.km - b.km : b.km - a.km)).map(
              ({ name, km, climb, grade }) => (
                <tr key={name}>
                  <td>
                    <Toggle
                      kind="checkbox"
                      checked={chosen.includes(name)}
                      onChange={(event) => choose(name, event.target.checked)}
                    >
                      {name}
                    </Toggle>
                  </td>
                  <td>{km} km</td>
                  <td>{climb} m</td>
                  <td>
                    <Tag tone={GRADE_TONES[grade]}>{grade}</Tag>
                  </td>
                </tr>
              ),
            )}
          </tbody>
        </table>
      </div>
    </Specimen>
  );
}
