import { useRef, useState } from 'react';
import {
  ColorArea as AriaColorArea,
  ColorThumb,
  parseColor,
  type Color,
} from 'react-aria-components';
import styles from './ColorPicker.module.css';

const hsbOf = (hex: string) => parseColor(hex).toFormat('hsb');
const hexOf = (color: Color) => color.toString('hex').toLowerCase();

interface ColorAreaProps {
  hex: string;
  onChange(hex: string): void;
  onChangeEnd?(): void;
}

/** Saturation across and brightness up, at the colour's hue. */
export function ColorArea({ hex, onChange, onChangeEnd }: ColorAreaProps) {
  // A grey has no hue and black no saturation, so the position is kept while it gives this colour.
  const [held, setHeld] = useState(() => hsbOf(hex));
  // React Aria ends a change at each repeat of a held key, which would make each an undo step.
  const isKeyDown = useRef(false);
  function releaseKey() {
    isKeyDown.current = false;
    onChangeEnd?.();
  }
  return (
    <div
      onKeyDownCapture={() => (isKeyDown.current = true)}
      onKeyUpCapture={releaseKey}
      onBlur={({ currentTarget, relatedTarget }) =>
        isKeyDown.current && !currentTarget.contains(relatedTarget) && releaseKey()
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
          onChange(hexOf(color));
        }}
        onChangeEnd={() => isKeyDown.current || onChangeEnd?.()}
      >
        <ColorThumb className={styles.thumb} />
      </AriaColorArea>
    </div>
  );
}
