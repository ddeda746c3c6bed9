import { useId } from 'react';
import { HARMONIES, offsetsOf, type HarmonyId } from '../../../color/harmony.ts';
import { keysOf } from '../../../lib/records.ts';
import { Field } from '../../controls/Field.tsx';
import { CoverRadio } from '../../controls/CoverRadio.tsx';
import styles from './Harmony.module.css';
import { pointAt } from './HueWheel.tsx';

function PatternIcon({ kind }: { kind: HarmonyId }) {
  const points =
    kind === 'monochromatic'
      ? [38, 13, -13].map((radius) => pointAt(0, radius))
      : offsetsOf({ kind, angle: null }).map((hue) => pointAt(hue, 38));
  return (
    <svg viewBox="0 0 100 100" aria-hidden>
      <circle cx={50} cy={50} r={38} className={styles.rim} />
      {points.map(({ x, y }, index) => (
        <g key={index}>
          <line x1={50} y1={50} x2={x} y2={y} />
          <circle cx={x} cy={y} r={8} />
        </g>
      ))}
    </svg>
  );
}

export function HarmonyPicker(props: { value: HarmonyId; onChange(value: HarmonyId): void }) {
  const name = useId();
  return (
    <Field
      label="Pattern"
      aside={<span className={styles.chosen}>{HARMONIES[props.value].label}</span>}
    >
      <div role="radiogroup" aria-label="Pattern" className={styles.picker}>
        {keysOf(HARMONIES).map((kind) => (
          <label key={kind} title={HARMONIES[kind].label}>
            <CoverRadio
              name={name}
              aria-label={HARMONIES[kind].label}
              checked={kind === props.value}
              onChange={() => props.onChange(kind)}
            />
            <PatternIcon kind={kind} />
          </label>
        ))}
      </div>
    </Field>
  );
}
