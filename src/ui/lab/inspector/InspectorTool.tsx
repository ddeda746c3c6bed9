import { useDeferredValue, useMemo } from 'react';
import { parseColor } from '../../../color/parse.ts';
import { useInspector } from '../../../state/lab-store.ts';
import { useSetting } from '../../../state/settings-store.ts';
import { Columns } from '../parts/Bench.tsx';
import { useMainColor } from '../parts/selection.ts';
import { AdjustCard } from './AdjustCard.tsx';
import { CompareCard } from './CompareCard.tsx';
import { MappingCard } from './MappingCard.tsx';
import { NamesCard } from './NamesCard.tsx';
import { ValuesBench } from './ValuesBench.tsx';

export default function InspectorTool() {
  const [state] = useInspector();
  const primary = useSetting('primary');
  const text = useDeferredValue(state.color ?? primary);
  const color = useMemo(() => parseColor(text), [text]);
  useMainColor(text);
  return (
    <>
      <ValuesBench color={color} />
      <Columns>
        <AdjustCard hex={color.hex} />
        <CompareCard color={color} />
      </Columns>
      <Columns>
        <NamesCard hex={color.hex} />
        <MappingCard color={color} />
      </Columns>
    </>
  );
}
