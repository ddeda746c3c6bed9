import { useRef } from 'react';

import { wrapHue } from '../../../color/math.ts';
import { SPACES } from '../../../color/solid/spaces.ts';
import { Hint } from '../../controls/Field.tsx';
import AnchoredPopover from '../../controls/AnchoredPopover.tsx';
import { UseColorChoices } from '../../controls/UseColor.tsx';
import { cssOn, screenGamut } from '../screen-color.ts';
import type { Mark } from '../theme-figure.ts';
import type { Picked } from './pick.ts';
import styles from './Readout.module.css';

const MOST_NAMES = 3;

function Values({ mark: { names, linear } }: { mark: Mark }) {
  const [tone, chroma, hue] = SPACES.hct.fromLinear(linear).map(Math.round);
  const [lightness, okChroma, okHue] = SPACES.oklch.fromLinear(linear);
  const more = names.length - MOST_NAMES;
  return (
    <>
      <strong>
        {names.slice(0, MOST_NAMES).join(', ') + (more > 0 ? ` and ${more} more` : '')}
      </strong>
      <dl className={styles.values}>
        <dt>HCT</dt>
        <dd>{`H ${wrapHue(hue ?? 0)}  C ${chroma}  T ${tone}`}</dd>
        <dt>OKLCH</dt>
        <dd>{`L ${lightness.toFixed(3)}  C ${okChroma.toFixed(3)}  H ${wrapHue(Math.round(okHue))}`}</dd>
      </dl>
    </>
  );
}

interface ReadoutProps extends Picked {
  /** Set once the colour has been clicked. */
  onClose?: () => void;
}

/** Rings the colour under the pointer and gives its values; after a click, offers it as a seed. */
export function Readout({ mark, at: [left, top], onClose }: ReadoutProps) {
  const ring = useRef<HTMLDivElement>(null);
  const background = cssOn(screenGamut(), mark.linear);
  return (
    <>
      <div ref={ring} className={styles.ring} style={{ left, top, background }} />
      {onClose ? (
        <AnchoredPopover anchor={ring} label={`Use ${mark.text}`} onClose={onClose}>
          <div className={styles.offer}>
            <Values mark={mark} />
            <UseColorChoices color={mark.text} onDone={onClose} />
          </div>
        </AnchoredPopover>
      ) : (
        <div className={styles.rail} style={{ left: `clamp(124px, ${left}px, 100% - 124px)`, top }}>
          <div role="tooltip" className={top < 150 ? styles.below : styles.above}>
            <Values mark={mark} />
            <Hint>{mark.text}</Hint>
          </div>
        </div>
      )}
    </>
  );
}
