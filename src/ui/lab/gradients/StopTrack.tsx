import type { MouseEvent } from 'react';
import { gradientCss, type Gradient } from '../../../color/gradient.ts';
import { clamp } from '../../../color/math.ts';
import { swatchFromText } from '../../../color/parse.ts';
import { Handle } from '../parts/Handle.tsx';
import { useSelectable } from '../parts/selection.ts';
import styles from './Gradients.module.css';
import { canAddStop, withStop } from './stops.ts';

const percent = (value: number) => clamp(Math.round(value), 0, 100);

type StopHandleProps = Gradient['stops'][number] & {
  number: number;
  onMove(position: number): void;
};

function StopHandle({ color, position, number, onMove }: StopHandleProps) {
  const { select } = useSelectable(`Stop ${number}`, { color });
  return (
    <Handle
      label={`Stop ${number} position`}
      hex={swatchFromText(color).hex}
      mark={String(number)}
      value={position}
      max={100}
      place={{ left: `${position}%`, top: '50%' }}
      onDrag={(x) => onMove(percent(x * 100))}
      onStep={(steps) => onMove(percent(position + steps))}
      onFocus={select}
    />
  );
}

export function StopTrack({
  gradient,
  onChange,
}: {
  gradient: Gradient;
  onChange(stops: Gradient['stops']): void;
}) {
  function add({ currentTarget, clientX }: MouseEvent) {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (canAddStop(gradient))
      onChange(withStop(gradient, percent(((clientX - left) / width) * 100)));
  }

  return (
    <div className={styles.track} data-simulate>
      {/* For the pointer: the keyboard has the "Add a stop" button. */}
      <div
        className={styles.rail}
        style={{ background: gradientCss({ ...gradient, angle: 90 }) }}
        onClick={add}
      />
      {gradient.stops.map((stop, index) => (
        <StopHandle
          key={index}
          {...stop}
          number={index + 1}
          onMove={(position) => onChange(gradient.stops.with(index, { ...stop, position }))}
        />
      ))}
    </div>
  );
}
