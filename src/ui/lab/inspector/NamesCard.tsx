import { useDeferredValue, useMemo } from 'react';
import { nearestNames, searchNames } from '../../../color/names/find.ts';
import { NAME_LISTS } from '../../../color/names/lists.ts';
import { quote } from '../../../lib/messages.ts';
import { useInspector } from '../../../state/lab-store.ts';
import { Hint } from '../../controls/Field.tsx';
import { Card } from '../../controls/Layout.tsx';
import { Select } from '../../controls/Select.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { optionsOf } from '../parts/options.ts';
import { SwatchTile, SwatchList } from '../parts/SwatchTile.tsx';
import { useNameList } from '../parts/use-name-list.ts';

const NEAREST = 8;
const MOST_SHOWN = 24;

function describe(count: number, query: string): string {
  if (count === 0) return `No name in this list contains ${quote(query)}.`;
  const found = count === 1 ? '1 name contains' : `${count.toLocaleString('en')} names contain`;
  return `${found} ${quote(query)}${count > MOST_SHOWN ? `; these are the ${MOST_SHOWN} shortest` : ''}.`;
}

export function NamesCard({ hex }: { hex: string }) {
  const [state, set] = useInspector();
  const { list, status } = useNameList(state.list);
  const query = useDeferredValue(state.query.trim());
  const found = useMemo(() => {
    if (!list) return [];
    return query ? searchNames(list, query) : nearestNames(list, hex, NEAREST);
  }, [list, query, hex]);

  const lists = (
    <Select
      hideLabel
      label="List of names"
      options={optionsOf(NAME_LISTS)}
      value={state.list}
      onChange={(value) => set({ list: value })}
    />
  );
  return (
    <Card title="Names" hint="The nearest first, or search the list." actions={lists}>
      <TextInput
        aria-label="Search by name"
        placeholder="Search by name"
        value={state.query}
        onChange={(event) => set({ query: event.target.value })}
      />
      {(status || query) && (
        <div role="status">
          <Hint>{status ?? describe(found.length, query)}</Hint>
        </div>
      )}
      <SwatchList label="Named colours" layout="grid">
        {found.slice(0, MOST_SHOWN).map(({ name, hex: color }) => (
          <SwatchTile key={name} id={`Named ${name}`} caption={name} {...{ name, color }} />
        ))}
      </SwatchList>
    </Card>
  );
}
