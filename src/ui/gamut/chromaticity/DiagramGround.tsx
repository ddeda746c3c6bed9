import { memo, useId } from 'react';
import {
  DIAGRAMS,
  primariesOf,
  type DiagramId,
  type Point,
} from '../../../color/chromaticity/diagrams.ts';
import { planckianXy, SPECTRAL_LOCUS } from '../../../color/chromaticity/loci.ts';
import { GAMUT_LABELS, GAMUTS } from '../../../color/solid/gamuts.ts';
import { Key, pointList, Rule } from '../chart-parts.tsx';
import { EDGE_DASHES } from '../options.ts';
import { PLOT, plotted, tintImage } from './diagram-frame.ts';
import { Grid, Wavelengths } from './diagram-scales.tsx';

/** From 15,000 K to 1,000 K. Even steps in 1/T are about even in colour. */
const KELVINS = Array.from({ length: 29 }, (_, step) => 30_000 / (step + 2));
const PLANCK_LINE = { stroke: '#a8551a', strokeWidth: 1.5 };

const closed = (points: Point[]) => [...points, ...points.slice(0, 1)];

/** Puts a point on the Catmull-Rom curve between each two, which rounds the corners of a table. */
const smoothed = (points: Point[]): Point[] =>
  points.flatMap((from, index) => {
    const [before, to, after] = [points[index - 1], points[index + 1], points[index + 2]];
    if (!before || !to || !after) return [from];
    const middle = (axis: 0 | 1) => (9 * (from[axis] + to[axis]) - before[axis] - after[axis]) / 16;
    return [from, [middle(0), middle(1)]];
  });

/** All of the diagram that does not depend on the theme. */
export const DiagramGround = memo(function DiagramGround({ id }: { id: DiagramId }) {
  const clipId = useId().replace(/\W/g, '');
  const { fromXy } = DIAGRAMS[id];
  const at = (xy: Point) => plotted(id, fromXy(xy));
  const spectrum = SPECTRAL_LOCUS.map(({ xy }) => at(xy));
  const outline = closed(smoothed(smoothed(spectrum)));
  const [right, bottom] = [PLOT.left + PLOT.side, PLOT.top + PLOT.side];
  const square = { x: PLOT.left, y: PLOT.top, width: PLOT.side, height: PLOT.side };

  return (
    <>
      <defs>
        <image id={`${clipId}tint`} href={tintImage(id)} {...square} />
        <clipPath id={`${clipId}seen`}>
          <polygon points={pointList(outline)} />
        </clipPath>
        <clipPath id={`${clipId}srgb`}>
          <polygon points={pointList(primariesOf('srgb').map(at))} />
        </clipPath>
      </defs>
      <Grid id={id} />
      <use href={`#${clipId}tint`} clipPath={`url(#${clipId}seen)`} opacity={0.28} />
      <use href={`#${clipId}tint`} clipPath={`url(#${clipId}srgb)`} />
      <Rule points={outline} strokeOpacity={0.4} />
      <Wavelengths id={id} spectrum={spectrum} />
      {GAMUTS.map((gamut) => (
        <Rule
          key={gamut}
          points={closed(primariesOf(gamut).map(at))}
          strokeDasharray={EDGE_DASHES[gamut]}
        />
      ))}

      <Rule points={KELVINS.map(planckianXy).map(at)} {...PLANCK_LINE} />
      <Key
        at={(row) => [right - 66, (id === 'xy' ? PLOT.top + 18 : bottom - 64) + row * 14]}
        entries={[
          ...GAMUTS.map((gamut) => ({
            label: GAMUT_LABELS[gamut],
            line: { strokeDasharray: EDGE_DASHES[gamut] },
          })),
          { label: 'Planckian locus', line: PLANCK_LINE },
        ]}
      />
    </>
  );
});
