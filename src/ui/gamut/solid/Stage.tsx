import { lazy, useState } from 'react';
import { wrapHue } from '../../../color/math.ts';
import { SPACES, type SpaceId } from '../../../color/solid/spaces.ts';
import { pathPoint } from '../../../theme/ramp-path.ts';
import type { Palette, Ramp } from '../../../theme/types.ts';
import { Boundary, Loading } from '../../controls/Boundary.tsx';
import { Button } from '../../controls/Button.tsx';
import { useGamut } from '../gamut-store.ts';
import type { Figure } from '../theme-figure.ts';
import styles from './Stage.module.css';
import { StageControls } from './StageControls.tsx';

const Solid = lazy(() => import('./Solid.tsx'));

const FAULTS = {
  missing: {
    title: 'The 3D solid needs WebGL 2',
    cause: 'This browser does not have it, or has it turned off.',
  },
  lost: {
    title: 'The 3D solid lost its WebGL context',
    cause:
      'The browser took the graphics card away, as it may after sleep or when memory is short.',
  },
};

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/**
 * A palette's hue in a space. Outside its own space the hue varies with tone, so the middle tone's
 * is used.
 */
function hueIn(space: SpaceId, ramp: Ramp): number {
  if (space === ramp.space) return ramp.hue;
  const colorful = { ...ramp, chroma: Math.max(ramp.chroma, SPACES[ramp.space].rim / 8) };
  return SPACES[space].fromLinear(pathPoint(colorful, 50).linear)[2];
}

interface StageProps {
  figure: Figure;
  palette: Palette;
  space: SpaceId;
}

/** The 3D solid with its controls, or the reason why there is none. */
export function Stage({ figure, palette, space }: StageProps) {
  const { gamut, steps, cut, cutHue, cutTone } = useGamut();
  const [canDraw, setCanDraw] = useState(hasWebGl);
  const [isLost, setLost] = useState(false);
  const [attempt, setAttempt] = useState(0);
  const fault = canDraw ? isLost && FAULTS.lost : FAULTS.missing;
  const hue = cutHue ?? wrapHue(hueIn(space, palette.ramp));

  function retry() {
    setCanDraw(hasWebGl());
    setLost(false);
    setAttempt(attempt + 1);
  }

  return (
    <section className={styles.stage}>
      <div className={styles.picture}>
        {/* A lost canvas stays, because the browser may give its context back. */}
        <div className={styles.holder} inert={isLost}>
          {canDraw && (
            <Boundary key={attempt} subject="The 3D solid" loading={<Loading />}>
              <Solid
                sampling={{ space, gamut, steps }}
                {...{ figure, cut, hue }}
                tone={cutTone}
                paletteId={palette.id}
                onLostChange={setLost}
              />
            </Boundary>
          )}
        </div>
        {fault && (
          <div role="alert" className={styles.fault}>
            <strong>{fault.title}</strong>
            <p>{fault.cause} The 2D charts and the report still work.</p>
            <Button onPress={retry}>Try again</Button>
          </div>
        )}
      </div>
      <StageControls space={space} hue={hue} />
    </section>
  );
}
