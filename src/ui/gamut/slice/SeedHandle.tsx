import { useRef, useState, type CSSProperties, type KeyboardEvent, type PointerEvent } from 'react';
import { toneOfLuminance } from '../../../color/contrast.ts';
import { clamp } from '../../../color/math.ts';
import { colorText, linearOfText } from '../../../color/solid/color-text.ts';
import { reachChroma } from '../../../color/solid/edge.ts';
import { luminanceOf } from '../../../color/solid/gamuts.ts';
import { SPACES } from '../../../color/solid/spaces.ts';
import { editInGesture, endGesture, useSettingsStore } from '../../../state/settings-store.ts';
import { seedOfPalette } from '../../../theme/settings/palette-seeds.ts';
import { gamutOfRamp, pathPoint } from '../../../theme/ramp-path.ts';
import type { Mode } from '../../../theme/roles.ts';
import type { Palette, Ramp } from '../../../theme/types.ts';
import { classes } from '../../controls/classes.ts';
import styles from '../Chart.module.css';
import { cssOn, screenGamut } from '../screen-color.ts';
import { chromaText } from './explain-slice.ts';
import { asShares, plotted, spotUnder, type Spot } from './slice-frame.ts';

/** Steps of chroma and tone. */
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** A palette without a seed offers one at this tone. */
const OFFERED_TONE = 55;

interface SeedSpot extends Spot {
  hue: number;
}

function spotOf(text: string | null, ramp: Ramp): SeedSpot {
  const linear = text === null ? pathPoint(ramp, OFFERED_TONE).linear : linearOfText(text);
  const [, chroma, hue] = SPACES[ramp.space].fromLinear(linear);
  const tone = clamp(toneOfLuminance(luminanceOf(linear)), 0, 100);
  return { chroma, tone, hue: chroma === 0 ? ramp.hue : hue };
}

interface SeedHandleProps {
  palette: Palette;
  mode: Mode;
  most: number;
}

/** The seed's own chroma and tone. Moving it keeps its own hue, which a style may have turned. */
export function SeedHandle({ palette: { id, label, ramp }, mode, most }: SeedHandleProps) {
  // Not `useSettings`, which would leave the handle behind the pointer.
  const settings = useSettingsStore(({ present }) => present.settings);
  const seed = seedOfPalette(settings, id, mode);
  const space = SPACES[ramp.space];
  // The hue is remembered, because reading it back from the hex at each move would let it drift,
  // and lose it at grey.
  const [moved, setMoved] = useState<(SeedSpot & { text: string; space: string }) | null>(null);
  const isMoved = moved?.text === seed.text && moved.space === ramp.space;
  const spot = isMoved ? moved : spotOf(seed.text, ramp);
  const grip = useRef({ x: 0, y: 0 });

  function moveTo({ chroma, tone }: Spot) {
    const reached = reachChroma(space, [tone, chroma, spot.hue], gamutOfRamp(ramp));
    const text = colorText(reached.linear);
    setMoved({ chroma: reached.chroma, tone, hue: spot.hue, text, space: ramp.space });
    editInGesture(seed.change(text));
  }

  function grab({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    grip.current = { x: clientX - left - width / 2, y: clientY - top - height / 2 };
    currentTarget.setPointerCapture(pointerId);
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    const chart = currentTarget.parentElement;
    if (!chart || !currentTarget.hasPointerCapture(pointerId)) return;
    moveTo(spotUnder(most, chart, [clientX - grip.current.x, clientY - grip.current.y]));
  }

  function nudge(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const size = event.shiftKey ? 10 : 1;
    moveTo({
      chroma: Math.max(0, spot.chroma + (arrow[0] * size * space.rim) / 120),
      tone: clamp(spot.tone + arrow[1] * size, 0, 100),
    });
  }

  const [left, top] = asShares(plotted(most, spot));
  const fill = seed.text && cssOn(screenGamut(), linearOfText(seed.text));
  const tone = Math.round(spot.tone);
  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label="Seed in the hue slice"
      aria-roledescription="2D slider"
      aria-valuenow={tone}
      aria-valuetext={`Tone ${tone}, chroma ${chromaText(ramp, spot.chroma)}`}
      title={seed.text ? `${label} seed: drag it` : `Drag to give ${label} a seed of its own`}
      className={classes(styles.seed, seed.text === null && styles.unset)}
      style={{ left, top, '--seed': fill } as CSSProperties}
      onPointerDown={grab}
      onPointerMove={drag}
      onLostPointerCapture={endGesture}
      onKeyDown={nudge}
      onKeyUp={endGesture}
      onBlur={endGesture}
    />
  );
}
