import { GAMUT_LABELS, GAMUTS, type Gamut } from '../../../color/solid/gamuts.ts';
import { pathPoint, type PathPoint } from '../../../theme/ramp-path.ts';
import type { Palette } from '../../../theme/types.ts';
import { Caption, Dot, Key, Rule, Trace } from '../chart-parts.tsx';
import { EDGE_DASHES } from '../options.ts';
import { cssOn, screenGamut } from '../screen-color.ts';
import { chromaText } from './explain-slice.ts';
import { CHROMA_TICKS, PLOT, plotted, SIZE } from './slice-frame.ts';

const TONE_TICKS = [0, 20, 40, 60, 80, 100];
const DOTTED_TONES = [10, 20, 30, 40, 50, 60, 70, 80, 90];
const RIGHT = PLOT.left + PLOT.width;

const edgeStyle = (gamut: Gamut) => ({ strokeDasharray: EDGE_DASHES[gamut], strokeOpacity: 0.6 });

interface SliceChartProps {
  palette: Palette;
  path: PathPoint[];
  edges: Record<Gamut, PathPoint[]>;
  probedTone: number | null;
}

export function SliceChart({ palette: { ramp, label }, path, edges, probedTone }: SliceChartProps) {
  const at = (chroma: number, tone: number) => plotted(ramp.space, { chroma, tone });
  const line = (points: PathPoint[]) => points.map((point) => plotted(ramp.space, point));
  const screen = screenGamut();
  const asked = [at(ramp.chroma, 0), at(ramp.chroma, 100)] as const;
  const dotted = probedTone === null ? DOTTED_TONES : [...DOTTED_TONES, probedTone];
  // The key takes the corner that the widest edge leaves free.
  const roomAt = (tone: number) => -(edges.rec2020[tone]?.chroma ?? 0);
  const keyTone = roomAt(82) > roomAt(20) ? 95 : 21;

  return (
    <svg
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label={`Chroma against tone for the ${label} palette`}
    >
      {TONE_TICKS.map((tone) => (
        <g key={tone}>
          <Rule points={[at(0, tone), at(Infinity, tone)]} strokeOpacity={tone ? 0.08 : 0.3} />
          <Caption x={PLOT.left - 6} y={at(0, tone)[1]} textAnchor="end">
            {tone}
          </Caption>
        </g>
      ))}
      {CHROMA_TICKS[ramp.space].map((chroma) => (
        <Caption key={chroma} x={at(chroma, 0)[0]} y={SIZE.height - 7} textAnchor="middle">
          {chroma}
        </Caption>
      ))}
      <Caption y={5}>Tone</Caption>
      <Caption x={RIGHT} y={SIZE.height - 7} textAnchor="end">
        Chroma
      </Caption>
      {GAMUTS.map((gamut) => (
        <Rule key={gamut} points={line(edges[gamut])} {...edgeStyle(gamut)} />
      ))}
      <Key
        at={[RIGHT - 74, at(0, keyTone)[1]]}
        entries={GAMUTS.map((gamut) => ({ label: GAMUT_LABELS[gamut], line: edgeStyle(gamut) }))}
      />

      <Rule points={asked} />
      <Caption x={Math.min(RIGHT - 62, Math.max(32, asked[1][0] - 14))} y={5} fillOpacity={1}>
        Asked: {chromaText(ramp)}
      </Caption>
      {dotted.map((tone, index) => (
        <Rule
          key={index}
          points={[at(path[tone]?.chroma ?? 0, tone), at(ramp.chroma, tone)]}
          strokeOpacity={tone === probedTone ? 1 : 0.4}
        />
      ))}
      <Trace points={line(path)} width={2} />
      {dotted.map((tone, index) => {
        const point = pathPoint(ramp, tone);
        return (
          <Dot
            key={index}
            at={plotted(ramp.space, point)}
            radius={tone === probedTone ? 5.5 : 3}
            fill={cssOn(screen, point.linear)}
          />
        );
      })}
    </svg>
  );
}
