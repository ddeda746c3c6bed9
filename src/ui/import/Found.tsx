import { useState, type ReactNode } from 'react';
import type { Imported } from '../../formats/import/catalog.ts';
import { Hint } from '../controls/Field.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import type { ChoiceProps } from './choice.ts';
import { ColorGrid } from './ColorGrid.tsx';
import styles from './Found.module.css';
import { SkippedList } from './SkippedList.tsx';

interface FoundProps extends ChoiceProps {
  imported: Imported;
  /** For a library's theme: the pairs that its components paint. */
  audit?: ReactNode;
  /** Shown above the lists. */
  children: ReactNode;
}

/** The colours in the files, and all that was left out. */
export function Found({ imported, audit, children, ...choosing }: FoundProps) {
  const { colors, skipped, notes } = imported;
  const [wantedList, setList] = useState<string>();
  const firstList = colors.length > 0 ? 'colors' : 'skipped';
  const list = (wantedList ?? 'audit') === 'audit' && !audit ? firstList : (wantedList ?? 'audit');
  const [search, setSearch] = useState('');
  const wanted = search.trim().toLowerCase();
  const has = (...texts: string[]) => texts.some((text) => text.toLowerCase().includes(wanted));
  const shownColors = colors.filter(({ name, hex, group }) => has(name, hex, group));
  const shownSkipped = skipped.filter(({ name, reason }) => has(name, reason));
  const isColors = list === 'colors';
  const [shown, all] = isColors ? [shownColors, colors] : [shownSkipped, skipped];
  const none = isColors ? 'The file holds settings only.' : 'Nothing was skipped.';
  return (
    <div className={styles.found}>
      {children}
      <div className={styles.bar}>
        <Segmented
          label="List"
          value={list}
          onChange={setList}
          options={[
            ...(audit ? [{ value: 'audit', label: 'Contrast' }] : []),
            { value: 'colors', label: `Colours ${colors.length.toLocaleString('en')}` },
            { value: 'skipped', label: `Skipped ${skipped.length.toLocaleString('en')}` },
          ]}
        />
        {list !== 'audit' && (
          <TextInput
            aria-label="Search the list"
            placeholder="Search"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        )}
      </div>
      <div key={`${list} ${wanted}`} className={styles.scroller}>
        {notes.slice(0, 5).map((note, index) => (
          <p key={index} className={styles.note}>
            {note}
          </p>
        ))}
        {list === 'audit' && audit}
        {list !== 'audit' && shown.length === 0 && (
          <Hint>{all.length > 0 ? 'Nothing matches.' : none}</Hint>
        )}
        {shown.length > 0 && isColors && <ColorGrid colors={shownColors} {...choosing} />}
        {list === 'skipped' && <SkippedList skipped={shownSkipped} />}
      </div>
    </div>
  );
}
