import { HSV } from 'colorjs.io/fn';
import { useState, type KeyboardEvent, type PointerEvent } from 'react';
import { clippedHex, colorIn, coordsIn } from '../../color/convert.ts';
import { clamp, type Triple } from '../../color/math.ts';
import styles from './ColorPicker.module.css';

const hsvOf = (hex: string) => coordsIn(HSV, hex);
const hexOf = (hsv: Triple) => clippedHex(colorIn(HSV, hsv));

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

interface ColorAreaProps {
  hex: string;
  onChange(hex: string): void;
  onChangeEnd?(): void;
}

/** Saturation across and brightness up, at the colour's hue. */
export function ColorArea({ hex, onChange, onChangeEnd }: ColorAreaProps) {
  // A grey has no hue and black no saturation, so the position is kept while it gives this colour.
  const [held, setHeld] = useState(() => hsvOf(hex));
  const [hue, saturation, brightness] = hexOf(held) === hex ? held : hsvOf(hex);

  function moveTo(across: number, up: number) {
    const next: Triple = [hue, clamp(across, 0, 100), clamp(up, 0, 100)];
    setHeld(next);
    onChange(hexOf(next));
  }

  function follow({ currentTarget, clientX, clientY }: PointerEvent) {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    moveTo(((clientX - left) / width) * 100, ((bottom - clientY) / height) * 100);
  }

  function nudge(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const size = event.shiftKey ? 10 : 1;
    moveTo(saturation + arrow[0] * size, brightness + arrow[1] * size);
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label="Saturation and brightness"
      aria-valuenow={Math.round(saturation)}
      aria-valuetext={`Saturation ${Math.round(saturation)}%, brightness ${Math.round(brightness)}%`}
      className={styles.area}
      style={{ backgroundColor: hexOf([hue, 100, 100]) }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)
      }
      onLostPointerCapture={onChangeEnd}
      onKeyDown={nudge}
      onKeyUp={onChangeEnd}
    >
      <span style={{ left: `${saturation}%`, top: `${100 - brightness}%`, background: hex }} />
    </div>
  );
}
