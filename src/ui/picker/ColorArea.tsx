import { useRef, useState } from 'react';
import {
  ColorArea as AriaColorArea,
  ColorThumb,
  parseColor,
  type Color,
} from 'react-aria-components';
import { useAhead } from '../controls/use-ahead.ts';
import styles from './ColorPicker.module.css';

const hsbOf = (hex: string) => parseColor(hex).toFormat('hsb');
const hexOf = (color: Color) => color.toString('hex').toLowerCase();

interface ColorAreaProps {
  hex: string;
  onChange(hex: string): void;
  onChangeEnd?(): void;
}

/** Saturation across and brightness up, at the colour's hue. */
export function ColorArea({ hex: given, onChange, onChangeEnd }: ColorAreaProps) {
  const [hex, setAhead] = useAhead(given);
  // A grey has no hue and black no saturation, so the position is kept while it gives this colour.
  const [held, setHeld] = useState(() => hsbOf(hex));
  // React Aria ends a change at each repeat of a held key, which would make each an undo step.
  const isKeyDown = useRef(false);
  function release() {
    isKeyDown.current = false;
    setAhead(null);
    onChangeEnd?.();
  }
  return (
    <div
      onKeyDownCapture={() => (isKeyDown.current = true)}
      onKeyUpCapture={release}
      onBlur={({ currentTarget, relatedTarget }) =>
        isKeyDown.current && !currentTarget.contains(relatedTarget) && release()
      }
    >
      <AriaColorArea
        aria-label="Saturation and brightness"
        xChannel="saturation"
        yChannel="brightness"
        className={styles.area}
        value={hexOf(held) === hex ? held : hsbOf(hex)}
        onChange={(color) => {
          setHeld(color);
          setAhead(hexOf(color));
          onChange(hexOf(color));
        }}
        onChangeEnd={() => isKeyDown.current || release()}
      >
        <ColorThumb className={styles.thumb} />
      </AriaColorArea>
    </div>
  );
}
