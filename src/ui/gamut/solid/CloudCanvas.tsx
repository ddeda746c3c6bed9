import { Canvas, useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useState } from 'react';
import type { WebGLRenderer } from 'three';
import type { RgbGamut } from '../../../color/rgb.ts';
import type { ArrivingCloud } from '../../../worker/gamut.worker.ts';
import { CANVAS_SPACES } from '../screen-color.ts';
import { CloudPoints } from './cloud-points.ts';
import type { Dots } from './dots.ts';
import type { Orbit } from './orbit.ts';
import styles from './Solid.module.css';
import type { Viewpoint } from './viewpoint.ts';

interface CloudProps {
  cloud: ArrivingCloud;
  dots: Dots;
  orbit: Orbit;
  screen: RgbGamut;
  /** Called with each frame, so that the flat layers keep in step. */
  onFrame(view: Viewpoint): void;
  onLostChange(isLost: boolean): void;
}

/** How far each solid reaches past the rim of the floor. */
const SPREAD = { srgb: 1, p3: 1.06, rec2020: 1.25 };

function CloudScene({ cloud, dots, orbit, screen, onFrame, onLostChange }: CloudProps) {
  const gl = useThree((state) => state.gl);
  const invalidate = useThree((state) => state.invalidate);
  const [points] = useState(() => new CloudPoints(screen));
  useEffect(() => () => points.release(), [points]);

  useLayoutEffect(() => points.load(cloud), [points, cloud]);
  useLayoutEffect(() => {
    points.show(dots);
    invalidate();
  }, [points, dots, invalidate]);

  useEffect(() => {
    const { controls } = orbit;
    const redraw = () => invalidate();
    const listening = new AbortController();
    const listen = (type: string, listener: () => void) =>
      gl.domElement.addEventListener(type, listener, { signal: listening.signal });
    listen('webglcontextlost', () => onLostChange(true));
    listen('webglcontextrestored', () => {
      setScreen(gl, screen);
      onLostChange(false);
      redraw();
    });
    controls.connect(gl.domElement);
    controls.addEventListener('change', redraw);
    return () => {
      listening.abort();
      controls.removeEventListener('change', redraw);
      controls.disconnect();
    };
  }, [gl, orbit, screen, invalidate, onLostChange]);

  useFrame(({ size }) => {
    const arrival = points.prepare(gl.domElement.height);
    onFrame({
      ...orbit.frame(size.width, size.height, SPREAD[cloud.gamut]),
      space: cloud.space,
      arrival,
    });
    if (arrival < 1) invalidate();
  });
  return <primitive object={points} />;
}

/** The shader encodes for the screen itself, so three.js need not know of P3. */
function setScreen(renderer: WebGLRenderer, screen: RgbGamut): void {
  renderer.getContext().drawingBufferColorSpace = CANVAS_SPACES[screen];
}

/** The drawing buffer is kept, so that the picture can be saved without drawing it again. */
const RENDERER = {
  preserveDrawingBuffer: true,
  antialias: false,
  powerPreference: 'default',
} as const;

/** The dots have hard edges, so that no pixel mixes two colours. Scaling down smooths them. */
const OVERSAMPLING = 2;

/** Draws only when something has changed. */
export const CloudCanvas = (props: CloudProps) => (
  <Canvas
    className={styles.cloud}
    frameloop="demand"
    dpr={OVERSAMPLING}
    camera={props.orbit.camera}
    gl={RENDERER}
    resize={{ scroll: false }}
    onCreated={({ gl }) => setScreen(gl, props.screen)}
  >
    <CloudScene {...props} />
  </Canvas>
);
