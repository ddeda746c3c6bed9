import type { Lines } from '../../writing/text.ts';
import { moved, text, wrapped, type Part } from './parts.ts';

export const WIDTH = 1504;
const NAME_WIDTH = 164;
export const STRIP = { width: WIDTH - NAME_WIDTH, height: 48 };
export const EDGE = { stroke: '#000000', 'stroke-opacity': 0.1 };

/** A strip with its name at its left. */
export function namedRow(name: string, lines: Lines, height = STRIP.height): Part {
  const label = wrapped(name, (NAME_WIDTH - 12) / 13);
  const top = Math.min(height, STRIP.height) / 2 + 4 - (label.length - 1) * 8;
  return {
    height,
    lines: [
      label.map((line, at) =>
        text(line, { y: top + at * 16, 'font-size': 13, 'font-weight': 500 }),
      ),
      moved(NAME_WIDTH, 0, lines),
    ],
  };
}
