import type { Swatch } from '../../color/rgb.ts';
import { classes } from './classes.ts';
import styles from './ColorChip.module.css';
import { CopyButton } from './CopyButton.tsx';
import { paint } from './paint.ts';

interface ChipProps {
  color: Swatch;
  className?: string;
}

/** A small square of colour, for decoration beside its name or value. */
export const ColorChip = ({ color, className }: ChipProps) => (
  <span className={classes(styles.chip, className)} style={{ background: paint(color) }} />
);

/** A colour and its value, copied with one click. */
export function CopyColor({ color, text = color.hex, className }: ChipProps & { text?: string }) {
  return (
    <CopyButton text={text} className={classes(styles.copy, className)}>
      <ColorChip color={color} />
      <span>{text}</span>
    </CopyButton>
  );
}
