import { DIAGRAMS, type DiagramId, type Point } from '../../../color/chromaticity/diagrams.ts';
import { SPECTRAL_LOCUS } from '../../../color/chromaticity/loci.ts';
import { Caption, pointList } from '../chart-parts.tsx';
import { PLOT, plotted, SIZE, ticksOf } from './diagram-frame.ts';

export function Grid({ id }: { id: DiagramId }) {
  const { axes } = DIAGRAMS[id];
  const bottom = PLOT.top + PLOT.side;
  return (
    <>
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
      <Caption x={PLOT.left - 6} y={PLOT.top - 2} textAnchor="end">
        {axes[1]}
      </Caption>
    </>
  );
}

const NAMED_WAVELENGTHS: Record<DiagramId, number[]> = {
  xy: [470, 490, 500, 520, 540, 560, 580, 600, 620, 700],
  uv: [460, 470, 480, 490, 500, 540, 570, 590, 610, 640],
};

/** `spectrum` is the spectral locus as it is drawn. */
export const Wavelengths = ({ id, spectrum }: { id: DiagramId; spectrum: Point[] }) =>
  spectrum.map((point, index) => {
    const nanometres = SPECTRAL_LOCUS[index]?.nanometres ?? 0;
    if (!NAMED_WAVELENGTHS[id].includes(nanometres)) return null;
    const [before = point, after = point] = [spectrum[index - 1], spectrum[index + 1]];
    const along = Math.atan2(after[1] - before[1], after[0] - before[0]);
    // The left edge has no room outside it.
    const side = point[0] < PLOT.left + 20 && nanometres < 520 ? -1 : 1;
    const [x, y] = [side * 13 * Math.sin(along), side * -8 * Math.cos(along)];
    return (
      <g key={nanometres} transform={`translate(${pointList([point])})`}>
        <circle r={1.5} fill="currentColor" />
        <Caption x={x} y={y} textAnchor="middle" fontSize={8.5}>
          {nanometres}
        </Caption>
      </g>
    );
  });
