import { useMemo } from 'react';
import { moveHandle, offsetsOf, WHEELS, type HarmonyChoice } from '../../../color/harmony.ts';
import { wrapHue } from '../../../color/math.ts';
import { useSelection } from '../../../state/lab-store.ts';
import { Handle } from '../parts/Handle.tsx';
import styles from './Harmony.module.css';

export const swatchId = (index: number): string => (index ? `Partner ${index}` : 'Base');

/** A point in a square of 100, with hue 0 at the top. */
export function pointAt(hue: number, radius: number) {
  const angle = (hue * Math.PI) / 180;
  return { x: 50 + radius * Math.sin(angle), y: 50 - radius * Math.cos(angle) };
}

const RING_RADIUS = 42;
const RING_STOPS = 72;

interface WheelProps {
  /** The base colour as it was before the wheel was turned. */
  unturned: string;
  colors: string[];
  choice: HarmonyChoice;
  onChange(choice: HarmonyChoice): void;
}

/** The ring shows the very colour that a handle gives at each hue. */
export function HueWheel({ unturned, colors, choice, onChange }: WheelProps) {
  const { read, write } = WHEELS[choice.wheel];
  const [unturnedHue, chroma, lightness] = read(unturned);
  const ring = useMemo(() => {
    const hues = Array.from({ length: RING_STOPS + 1 }, (_, stop) => (stop * 360) / RING_STOPS);
    return `conic-gradient(${hues.map((hue) => write([hue, chroma, lightness])).join()})`;
  }, [write, chroma, lightness]);
  const handles = offsetsOf(choice).map((offset) => {
    const hue = wrapHue(unturnedHue + choice.turn + offset);
    return { hue, ...pointAt(hue, RING_RADIUS) };
  });

  function drag(index: number, from: number, x: number, y: number) {
    const pointed = (Math.atan2(x - 0.5, 0.5 - y) * 180) / Math.PI;
    onChange(moveHandle(choice, index, Math.round(wrapHue(pointed - from + 180) - 180)));
  }

  return (
    <div className={styles.wheel} data-simulate>
      <div className={styles.ring} style={{ background: ring }} />
      <svg viewBox="0 0 100 100" aria-hidden>
        {handles.map(({ hue }, index) => {
          const { x, y } = pointAt(hue, 34);
          return <line key={index} x1={50} y1={50} x2={x} y2={y} />;
        })}
        <circle cx={50} cy={50} r={1} />
      </svg>
      {handles.map(({ hue, x, y }, index) => (
        <Handle
          key={index}
          label={`${swatchId(index)} hue`}
          hex={colors[index] ?? unturned}
          mark={index ? String(index) : undefined}
          large={index === 0}
          value={hue}
          max={360}
          place={{ left: `${x}%`, top: `${y}%` }}
          onDrag={(across, down) => drag(index, hue, across, down)}
          onStep={(steps) => onChange(moveHandle(choice, index, steps))}
          onFocus={() => useSelection.setState({ id: swatchId(index) })}
        />
      ))}
    </div>
  );
}
