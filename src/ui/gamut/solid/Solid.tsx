import { ImageDown, Minus, Plus, RotateCcw } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import type { Sampling } from '../../../color/solid/cloud.ts';
import { nearestSpoke, type CutKind } from '../../../color/solid/cut.ts';
import type { ArrivingCloud } from '../../../worker/gamut.worker.ts';
import { Loading } from '../../controls/Boundary.tsx';
import { IconButton } from '../../controls/Button.tsx';
import { screenGamut } from '../screen-color.ts';
import type { Figure } from '../theme-figure.ts';
import { CloudCanvas } from './CloudCanvas.tsx';
import { dotsOf } from './dots.ts';
import { Orbit } from './orbit.ts';
import { pickMark, pickPoint } from './pick.ts';
import { Readout } from './Readout.tsx';
import { saveSolid } from './save-solid.ts';
import styles from './Solid.module.css';
import { SolidTitle } from './SolidTitle.tsx';
import { useCloud } from './use-cloud.ts';
import { useLayers } from './use-layers.ts';
import { usePicking } from './use-picking.ts';

interface SolidProps {
  figure: Figure;
  paletteId: string;
  cut: CutKind;
  /** The hue to look at, which a cut by hue lays open. */
  hue: number;
  tone: number;
  onLostChange(isLost: boolean): void;
}

const TURN = 10;
const ZOOM = 1.25;

/**
 * The camera stands this many degrees from a cut hue, so that chroma runs to the right, as in the
 * hue slice.
 */
const OFFSET = -55;

/** The hue from which the solid looks widest, with blue at one side and red at the other. */
const WIDEST_SIDE = 322;

function Scene({
  cloud,
  figure,
  paletteId,
  cut,
  hue,
  tone,
  onLostChange,
}: SolidProps & { cloud: ArrivingCloud }) {
  const [screen] = useState(screenGamut);
  const [orbit] = useState(() => new Orbit());
  const scene = useRef<HTMLDivElement>(null);
  const { under, over, viewpoint, paint } = useLayers(figure, paletteId, screen);

  const spoke = nearestSpoke(hue, cloud.steps);
  const cutAt = { none: 0, hue: spoke, tone }[cut];
  const dots = useMemo(() => dotsOf(cloud, cut, cutAt), [cloud, cut, cutAt]);

  const home = {
    facing: cut === 'hue' ? spoke + OFFSET : WIDEST_SIDE,
    elevation: cut === 'tone' ? 56 : 16,
  };
  const faceCut = useEffectEvent(() => orbit.reset(home));
  useEffect(() => faceCut(), [cut]);
  useEffect(() => {
    if (cut === 'hue') orbit.keepInSight(spoke + OFFSET);
  }, [orbit, cut, spoke]);

  const { hovered, offered, withdraw, handlers } = usePicking((at) => {
    const view = viewpoint.current;
    if (view?.arrival !== 1) return null;
    return pickMark(view, figure.marks, at) ?? pickPoint(view, cloud, dots, at);
  });

  const moves: Record<string, () => void> = {
    ArrowLeft: () => orbit.turn(TURN, 0),
    ArrowRight: () => orbit.turn(-TURN, 0),
    ArrowUp: () => orbit.turn(0, -TURN),
    ArrowDown: () => orbit.turn(0, TURN),
    '+': () => orbit.zoom(ZOOM),
    '=': () => orbit.zoom(ZOOM),
    '-': () => orbit.zoom(1 / ZOOM),
    Home: () => orbit.reset(home),
  };

  function onKeyDown(event: KeyboardEvent) {
    const move = moves[event.key];
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move();
  }

  function save() {
    const layers = [under.current, scene.current?.querySelector('canvas'), over.current];
    saveSolid(
      `${cloud.space}-solid`,
      layers.filter((layer) => !!layer),
      screen,
    );
  }

  return (
    <>
      <div
        ref={scene}
        role="application"
        tabIndex={0}
        aria-label="Colour solid. Arrow keys turn it, plus and minus zoom, Home resets."
        className={hovered ? styles.pointing : styles.scene}
        onKeyDown={onKeyDown}
        {...handlers}
      >
        <CloudCanvas {...{ cloud, dots, orbit, screen, onLostChange }} onFrame={paint} />
        <canvas ref={under} className={styles.under} />
        <canvas ref={over} className={styles.over} />
      </div>
      {offered ? <Readout {...offered} onClose={withdraw} /> : hovered && <Readout {...hovered} />}
      <SolidTitle cloud={cloud} screen={screen} />
      <div className={styles.tools}>
        <IconButton icon={Minus} label="Zoom out" onPress={moves['-']} />
        <IconButton icon={Plus} label="Zoom in" onPress={moves['+']} />
        <IconButton icon={RotateCcw} label="Reset view" onPress={moves.Home} />
        <IconButton icon={ImageDown} label="Save as PNG" onPress={save} />
      </div>
    </>
  );
}

/** All that needs three.js, which loads with this file. */
export default function Solid({ sampling, ...props }: SolidProps & { sampling: Sampling }) {
  const cloud = useCloud(sampling);
  return cloud ? <Scene cloud={cloud} {...props} /> : <Loading />;
}
