import { STEP_COUNT } from '../../../color/scales/steps.ts';
import { useGuarantee } from '../../../state/lab-store.ts';
import { Hint } from '../../controls/Field.tsx';
import { Slider } from '../../controls/Slider.tsx';

export function GuaranteeControls() {
  const [{ count, distance, ratio }, set] = useGuarantee();
  return (
    <>
      <Slider
        label="Number of steps"
        {...STEP_COUNT}
        step={1}
        value={count}
        onChange={(value) => set({ count: value })}
      />
      <Slider
        label="Distance"
        min={100}
        max={800}
        step={50}
        value={distance}
        onChange={(value) => set({ distance: value })}
      />
      <Slider
        label="Least contrast"
        unit=":1"
        min={1.1}
        max={12}
        step={0.1}
        value={ratio}
        onChange={(value) => set({ ratio: value })}
      />
      <Hint>
        Any two steps whose labels differ by {distance} or more have at least {ratio}:1 under WCAG
        2.
      </Hint>
    </>
  );
}
