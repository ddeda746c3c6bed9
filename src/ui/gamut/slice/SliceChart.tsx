import { clamp } from '../../../color/math.ts';
import { GAMUT_LABELS, GAMUTS, type Gamut } from '../../../color/solid/gamuts.ts';
import type { PathPoint } from '../../../theme/ramp-path.ts';
import type { Palette } from '../../../theme/types.ts';
import { Caption, Dot, Key, pointList, Rule, Trace } from '../chart-parts.tsx';
import { EDGE_DASHES } from '../options.ts';
import { cssOn, screenGamut } from '../screen-color.ts';
import { chromaText } from './explain-slice.ts';
import { chromaTicks, PLOT, plotted, SIZE } from './slice-frame.ts';

const TONE_TICKS = [0, 20, 40, 60, 80, 100];
const DOTTED_TONES = [10, 20, 30, 40, 50, 60, 70, 80, 90];
const AXIS_LINE = PLOT.top + PLOT.height + 11;
const RIGHT = PLOT.left + PLOT.width;

const edgeStyle = (gamut: Gamut) => ({ strokeDasharray: EDGE_DASHES[gamut], strokeOpacity: 0.6 });

const KEY = [
  ...GAMUTS.map((gamut) => ({ label: GAMUT_LABELS[gamut], line: edgeStyle(gamut) })),
  { label: 'Reached', line: { strokeWidth: 3 } },
];
const KEY_COLUMNS = [0, 58, 140, 220];

interface SliceChartProps {
  palette: Palette;
  /** A point for each whole tone. */
  path: PathPoint[];
  edges: Record<Gamut, PathPoint[]>;
  most: number;
  probedTone: number | null;
}

export function SliceChart(props: SliceChartProps) {
  const {
    palette: { ramp, label },
    path,
    edges,
    most,
    probedTone,
  } = props;
  const at = (chroma: number, tone: number) => plotted(most, { chroma, tone });
  const line = (points: PathPoint[]) => points.map((point) => plotted(most, point));
  const screen = screenGamut();
  const asked = [at(ramp.chroma, 0), at(ramp.chroma, 100)] as const;
  const dotted = probedTone === null ? DOTTED_TONES : [...DOTTED_TONES, probedTone];
  const isOffScale = ramp.chroma > most;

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
      {chromaTicks(ramp.space, most).map((chroma) => (
        <Caption key={chroma} x={at(chroma, 0)[0]} y={AXIS_LINE} textAnchor="middle">
          {chroma}
        </Caption>
      ))}
      <Caption y={5}>Tone</Caption>
      <Caption x={RIGHT} y={AXIS_LINE} textAnchor="end">
        Chroma
      </Caption>
      {GAMUTS.map((gamut) => (
        <Rule key={gamut} points={line(edges[gamut])} {...edgeStyle(gamut)} />
      ))}
      <Key at={(index) => [KEY_COLUMNS[index] ?? 0, SIZE.height - 6]} entries={KEY} />
      <g transform={`translate(${RIGHT - 38} ${SIZE.height - 6})`}>
        <path d="M0 0l4-4 4 4-4 4z" fill="none" stroke="currentColor" />
        <Caption x={13}>Seed</Caption>
      </g>

      {/* Shaded: the chroma that was asked for and not reached. */}
      <polygon
        points={pointList([...asked, ...line(path).reverse()])}
        fill="currentColor"
        fillOpacity={0.06}
      />
      {!isOffScale && <Rule points={asked} />}
      <Caption x={clamp(asked[1][0] + 22, 78, RIGHT)} y={5} textAnchor="end" fillOpacity={1}>
        Asked: {chromaText(ramp)}
        {isOffScale && ', off the chart'}
      </Caption>
      {probedTone !== null && (
        <Rule
          points={[at(path[probedTone]?.chroma ?? 0, probedTone), at(ramp.chroma, probedTone)]}
        />
      )}
      <Trace points={line(path)} width={2} />
      {dotted.map((tone, index) => {
        const point = path[tone];
        if (!point) return null;
        return (
          <Dot
            key={index}
            at={plotted(most, point)}
            radius={tone === probedTone ? 5.5 : 3}
            fill={cssOn(screen, point.linear)}
          />
        );
      })}
    </svg>
  );
}
