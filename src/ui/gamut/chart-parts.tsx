// These are styled by attributes alone, so that a chart can be saved as a file as it is.
import type { SVGAttributes } from 'react';
import type { Point } from '../../color/chromaticity/diagrams.ts';
import { round } from '../../color/math.ts';

export const pointList = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${round(x, 1)},${round(y, 1)}`).join(' ');

export const Caption = (props: SVGAttributes<SVGElement>) => (
  <text fill="currentColor" fillOpacity={0.7} fontSize={10} dy="0.35em" {...props} />
);

export const Rule = ({ points, ...rest }: { points: readonly Point[] } & LineStyle) => (
  <polyline
    points={pointList(points)}
    fill="none"
    stroke="currentColor"
    strokeLinejoin="round"
    {...rest}
  />
);

export type LineStyle = Omit<SVGAttributes<SVGElement>, 'points'>;

/** White edged with black, which shows on any colour. */
export const Trace = ({ points, width }: { points: readonly Point[]; width: number }) => (
  <g strokeLinecap="round">
    <Rule points={points} stroke="#000000" strokeOpacity={0.55} strokeWidth={width + 1.5} />
    <Rule points={points} stroke="#ffffff" strokeWidth={width} />
  </g>
);

export const Dot = ({ at, radius, fill }: { at: Point; radius: number; fill: string }) => (
  <g transform={`translate(${pointList([at])})`}>
    <circle r={radius + 1.4} fill="#000000" fillOpacity={0.55} />
    <circle r={radius} fill={fill} stroke="#ffffff" strokeWidth={1.3} />
  </g>
);

interface KeyProps {
  at(index: number): Point;
  entries: { label: string; line: LineStyle }[];
}

/** Says which line is which. */
export const Key = ({ at, entries }: KeyProps) =>
  entries.map(({ label, line }, index) => (
    <g key={label} transform={`translate(${pointList([at(index)])})`}>
      <line x2={16} stroke="currentColor" {...line} />
      <Caption x={21}>{label}</Caption>
    </g>
  ));
