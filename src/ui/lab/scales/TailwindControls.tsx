import { STEP_COUNT, stepLabels } from '../../../color/scales/steps.ts';
import { TAILWIND_DEFAULTS, type TailwindOptions } from '../../../color/scales/tailwind.ts';
import { useTailwindScale } from '../../../state/lab-store.ts';
import { Select } from '../../controls/Select.tsx';
import { Slider } from '../../controls/Slider.tsx';

const DRIFT = { min: -60, max: 60, step: 1, unit: '°' };

const SLIDERS = [
  { key: 'lightest', label: 'Light end', min: 0.8, max: 1, step: 0.001 },
  { key: 'darkest', label: 'Dark end', min: 0.1, max: 0.5, step: 0.001 },
  { key: 'curve', label: 'Chroma curve', min: 0, max: 1, step: 0.01 },
  { key: 'lightDrift', label: 'Hue drift of tints', ...DRIFT },
  { key: 'darkDrift', label: 'Hue drift of shades', ...DRIFT },
] as const;

export function TailwindControls() {
  const [{ changed }, set] = useTailwindScale();
  const options = { ...TAILWIND_DEFAULTS, ...changed };
  const change = (part: Partial<TailwindOptions>) => set({ changed: { ...changed, ...part } });

  /** Changes the number of steps, and keeps the seed about as far along the scale as it was. */
  function changeCount(count: number) {
    const { anchor } = options;
    change({ count, anchor: anchor && Math.round((anchor * (count - 1)) / (options.count - 1)) });
  }

  const steps = stepLabels(options.count).map((label, index) => ({
    value: String(index),
    label: String(label),
  }));
  return (
    <>
      <Select
        label="Seed’s step"
        options={[{ value: 'auto', label: 'Automatic' }, ...steps]}
        value={String(options.anchor ?? 'auto')}
        onChange={(value) => change({ anchor: value === 'auto' ? null : Number(value) })}
      />
      <Slider
        label="Number of steps"
        {...STEP_COUNT}
        step={1}
        value={options.count}
        onChange={changeCount}
        onReset={
          options.count === TAILWIND_DEFAULTS.count
            ? undefined
            : () => changeCount(TAILWIND_DEFAULTS.count)
        }
      />
      {SLIDERS.map(({ key, ...slider }) => {
        const initial = TAILWIND_DEFAULTS[key];
        return (
          <Slider
            key={key}
            {...slider}
            value={options[key]}
            onChange={(value) => change({ [key]: value })}
            onReset={options[key] === initial ? undefined : () => change({ [key]: initial })}
          />
        );
      })}
    </>
  );
}
