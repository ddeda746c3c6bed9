import { formatRatio } from '../../color/contrast.ts';
import { wideCssColor } from '../../color/notation.ts';
import type { Swatch } from '../../color/rgb.ts';
import { classes } from '../controls/classes.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { paint } from '../controls/paint.ts';
import { openInChecker } from './contrast-store.ts';
import styles from './Sample.module.css';

export interface ColorPair {
  foreground: Swatch;
  background: Swatch;
}

export const pairStyle = ({ foreground, background }: ColorPair) => ({
  color: paint(foreground),
  background: paint(background),
});

/** A specimen of one colour on another, which opens them in the checker. */
export function Sample(pair: ColorPair) {
  return (
    <button
      type="button"
      className={styles.sample}
      style={pairStyle(pair)}
      aria-label={`Check ${pair.foreground.hex} on ${pair.background.hex}`}
      title="Open in the checker"
      data-simulate
      onClick={() => openInChecker(pair.foreground, pair.background)}
    />
  );
}

interface RatedProps extends ColorPair {
  ratio: number;
  target: number;
  isAdvice?: boolean;
}

/** A specimen with its ratio, for one side of a before and after. */
export function RatedSample(props: RatedProps) {
  const { ratio, target, isAdvice, ...pair } = props;
  return (
    <span
      className={classes(styles.rated, ratio < target && (isAdvice ? styles.weak : styles.failing))}
    >
      <Sample {...pair} />
      {formatRatio(ratio)}
    </span>
  );
}

export const Hex = ({ color }: { color: Swatch }) => (
  <CopyButton text={wideCssColor(color)} className={styles.hex}>
    {color.p3 ? 'P3' : color.hex}
  </CopyButton>
);
