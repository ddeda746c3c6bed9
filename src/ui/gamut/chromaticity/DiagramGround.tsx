import { memo, useId } from 'react';
import {
  DIAGRAMS,
  primariesOf,
  WHITE_XY,
  type DiagramId,
  type Point,
} from '../../../color/chromaticity/diagrams.ts';
import { planckianXy, SPECTRAL_LOCUS } from '../../../color/chromaticity/loci.ts';
import { GAMUT_LABELS, GAMUTS } from '../../../color/solid/gamuts.ts';
import { Caption, Key, pointList, Rule } from '../chart-parts.tsx';
import { EDGE_DASHES } from '../options.ts';
import { PLOT, plotted, SIZE, ticksOf, tintImage } from './diagram-frame.ts';

const NAMED_WAVELENGTHS: Record<DiagramId, number[]> = {
  xy: [460, 490, 500, 520, 540, 560, 580, 600, 620, 700],
  uv: [460, 470, 480, 490, 500, 540, 560, 580, 600, 620, 700],
};
const NAMED_KELVIN = 3000;

/** Even steps in 1/T are about even in colour. */
const KELVINS = Array.from({ length: 29 }, (_, step) => 30_000 / (step + 2));
const PLANCK_LINE = { strokeWidth: 2, strokeOpacity: 0.45 };

const closed = (points: Point[]) => [...points, ...points.slice(0, 1)];

/** All of the diagram that does not depend on the theme. */
export const DiagramGround = memo(function DiagramGround({ id }: { id: DiagramId }) {
  const clipId = useId().replace(/\W/g, '');
  const { axes, fromXy } = DIAGRAMS[id];
  const at = (xy: Point) => plotted(id, fromXy(xy));
  const spectrum = SPECTRAL_LOCUS.map(({ xy }) => at(xy));
  const [whiteX, whiteY] = at(WHITE_XY);
  const [right, bottom] = [PLOT.left + PLOT.side, PLOT.top + PLOT.side];
  const square = { x: PLOT.left, y: PLOT.top, width: PLOT.side, height: PLOT.side };

  return (
    <>
      <defs>
        <image id={`${clipId}tint`} href={tintImage(id)} {...square} />
        <clipPath id={`${clipId}seen`}>
          <polygon points={pointList(spectrum)} />
        </clipPath>
        <clipPath id={`${clipId}srgb`}>
          <polygon points={pointList(primariesOf('srgb').map(at))} />
        </clipPath>
      </defs>
      {ticksOf(id).map((tick) => {
        const [x, y] = plotted(id, [tick, tick]);
        return (
          <g key={tick}>
            <path
              d={`M${x} ${PLOT.top}V${bottom}M${PLOT.left} ${y}H${SIZE.width - 4}`}
              stroke="currentColor"
              strokeOpacity={tick ? 0.08 : 0.3}
            />
            <Caption x={x} y={SIZE.height - 7} textAnchor="middle">
              {tick}
            </Caption>
            <Caption x={PLOT.left - 6} y={y} textAnchor="end">
              {tick}
            </Caption>
          </g>
        );
      })}
      <Caption x={SIZE.width - 4} y={SIZE.height - 7} textAnchor="end">
        {axes[0]}
      </Caption>
      <Caption x={PLOT.left - 6} y={PLOT.top + 2} textAnchor="end">
        {axes[1]}
      </Caption>

      <use href={`#${clipId}tint`} clipPath={`url(#${clipId}seen)`} opacity={0.28} />
      <use href={`#${clipId}tint`} clipPath={`url(#${clipId}srgb)`} />
      <Rule points={closed(spectrum)} strokeOpacity={0.4} />
      {SPECTRAL_LOCUS.filter(({ nanometres }) => NAMED_WAVELENGTHS[id].includes(nanometres)).map(
        ({ nanometres, xy }) => {
          const [x, y] = at(xy);
          const away = Math.atan2(y - whiteY, x - whiteX);
          // The left edge has no room outside it.
          const side = x < PLOT.left + 20 && nanometres < 520 ? -1 : 1;
          const [dx, dy] = [side * 14 * Math.cos(away), side * 9 * Math.sin(away)];
          return (
            <g key={nanometres} transform={`translate(${pointList([[x, y]])})`}>
              <circle r={1.5} fill="currentColor" />
              <Caption x={dx} y={dy} textAnchor="middle" fontSize={8.5}>
                {nanometres}
              </Caption>
            </g>
          );
        },
      )}
      {GAMUTS.map((gamut) => (
        <Rule
          key={gamut}
          points={closed(primariesOf(gamut).map(at))}
          strokeDasharray={EDGE_DASHES[gamut]}
        />
      ))}

      <Rule points={KELVINS.map(planckianXy).map(at)} stroke="#000000" {...PLANCK_LINE} />
      <g transform={`translate(${pointList([at(planckianXy(NAMED_KELVIN))])})`} color="#000000">
        <circle r={1.8} fill="currentColor" />
        <Caption x={6} y={9} fontSize={8.5} textAnchor="middle">
          {NAMED_KELVIN} K
        </Caption>
      </g>
      <Key
        at={[right - 62, id === 'xy' ? PLOT.top + 36 : bottom - 80]}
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
