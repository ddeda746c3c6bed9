import { useMemo, useState, type PointerEvent } from 'react';
import { wrapHue } from '../../../color/math.ts';
import { GAMUTS } from '../../../color/solid/gamuts.ts';
import { SPACES } from '../../../color/solid/spaces.ts';
import { gamutEdge, rampPath } from '../../../theme/ramp-path.ts';
import { recordOf } from '../../../lib/records.ts';
import type { Mode } from '../../../theme/roles.ts';
import type { Palette } from '../../../theme/types.ts';
import { Card } from '../../controls/Layout.tsx';
import styles from '../Chart.module.css';
import { ROUGH_TONE_STEP } from '../theme-figure.ts';
import { explainPalette, explainTone } from './explain-slice.ts';
import { SeedHandle } from './SeedHandle.tsx';
import { axisEnd, spotUnder } from './slice-frame.ts';
import { SliceChart } from './SliceChart.tsx';
import { SliceFill } from './SliceFill.tsx';

interface SliceCardProps {
  palette: Palette;
  mode: Mode;
  /** For a step of a drag: the edges have fewer points, and the fill is coarser. */
  isRough: boolean;
}

/** Drawn in the space that the palette is built in, where its hue and chroma mean what they say. */
export function SliceCard({ palette, mode, isRough }: SliceCardProps) {
  const { ramp } = palette;
  const [tone, setTone] = useState<number | null>(null);
  const path = useMemo(() => rampPath(ramp, 1), [ramp]);
  const edges = useMemo(
    () => recordOf(GAMUTS, (gamut) => gamutEdge(ramp, gamut, isRough ? ROUGH_TONE_STEP : 1)),
    [ramp, isRough],
  );

  const peak = Math.max(...edges.rec2020.map(({ chroma }) => chroma));
  // The axis holds still under a drag.
  const [held, setHeld] = useState<number | null>(null);
  const most = held ?? axisEnd(ramp.space, peak);

  function probe({ currentTarget, target, clientX, clientY }: PointerEvent) {
    const spot = spotUnder(most, currentTarget, [clientX, clientY]);
    setTone(target instanceof SVGElement ? Math.round(spot.tone) : null);
  }

  const hue = `${SPACES[ramp.space].label} hue ${wrapHue(Math.round(ramp.hue))}°`;
  const drifts = ramp.space === 'oklch' && ramp.drift !== 0;
  return (
    <Card title="Hue slice" hint={`${palette.label}, at ${hue}${drifts ? ' and drifting' : ''}`}>
      <div
        className={styles.chart}
        onPointerDown={probe}
        onPointerMove={probe}
        onGotPointerCapture={() => setHeld(most)}
        onLostPointerCapture={() => setHeld(null)}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setTone(null)}
      >
        <SliceFill ramp={ramp} edges={edges} most={most} isRough={isRough} />
        <SliceChart palette={palette} path={path} edges={edges} most={most} probedTone={tone} />
        <SeedHandle key={palette.id} palette={palette} mode={mode} most={most} />
      </div>
      <p className={styles.explanation}>
        {tone === null ? explainPalette(ramp, path) : explainTone(ramp, tone)}
      </p>
    </Card>
  );
}
