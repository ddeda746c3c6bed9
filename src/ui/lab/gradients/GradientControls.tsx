import { Minus, Plus } from 'lucide-react';
import type { Gradient } from '../../../color/gradient.ts';
import { useGradient } from '../../../state/lab-store.ts';
import { IconButton } from '../../controls/Button.tsx';
import { ColorField } from '../../controls/ColorField.tsx';
import { Field } from '../../controls/Field.tsx';
import { Select } from '../../controls/Select.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { BLEND_SPACES } from '../parts/blend-spaces.ts';
import { optionsOf } from '../parts/options.ts';
import styles from './Gradients.module.css';
import { canAddStop, withStop } from './stops.ts';

const DIRECTIONS = optionsOf({
  shorter: 'The shorter way',
  longer: 'The longer way',
  increasing: 'Increasing',
  decreasing: 'Decreasing',
});
const EASINGS = optionsOf({
  linear: 'None',
  'ease-in': 'Ease in',
  'ease-out': 'Ease out',
  'ease-in-out': 'Ease in and out',
});

export function GradientControls({ gradient }: { gradient: Gradient }) {
  const [state, set] = useGradient();
  const { stops, space, hue, easing, angle } = gradient;
  const add = (
    <IconButton
      icon={Plus}
      label="Add a stop"
      isDisabled={!canAddStop(gradient)}
      onPress={() => set({ stops: withStop(gradient) })}
    />
  );
  return (
    <>
      <Field
        label="Stops"
        aside={add}
        onReset={state.stops ? () => set({ stops: null }) : undefined}
      >
        <div className={styles.stops}>
          {stops.map((stop, index) => (
            <ColorField
              key={index}
              hideLabel
              label={`Stop ${index + 1} colour`}
              value={stop.color}
              onChange={(color) => set({ stops: stops.with(index, { ...stop, color }) })}
              actions={
                <>
                  <span className={styles.position}>{stop.position}%</span>
                  <IconButton
                    icon={Minus}
                    label={`Remove stop ${index + 1}`}
                    isDisabled={stops.length <= 2}
                    onPress={() => set({ stops: stops.toSpliced(index, 1) })}
                  />
                </>
              }
            />
          ))}
        </div>
      </Field>
      <Select
        label="Blend in"
        options={optionsOf(BLEND_SPACES)}
        value={space}
        onChange={(value) => set({ space: value })}
      />
      {BLEND_SPACES[space].hasHue && (
        <Select
          label="Hue direction"
          options={DIRECTIONS}
          value={hue}
          onChange={(value) => set({ hue: value })}
        />
      )}
      <Select
        label="Easing"
        options={EASINGS}
        value={easing}
        onChange={(value) => set({ easing: value })}
      />
      <Slider
        label="Angle"
        unit="°"
        min={0}
        max={360}
        step={1}
        value={angle}
        onChange={(value) => set({ angle: value })}
      />
    </>
  );
}
