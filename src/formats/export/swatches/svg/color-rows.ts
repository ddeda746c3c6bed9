import { inkOn } from '../../../../color/contrast.ts';
import { sentenceCase } from '../../../../lib/casing.ts';
import type { Theme } from '../../../../theme/types.ts';
import { numberedColors } from '../../writing/contents.ts';
import { distinctNames } from '../../writing/names.ts';
import { container, moved, shape, text, type Part } from './parts.ts';
import { EDGE, namedRow, STRIP } from './rows.ts';

/** Narrower than this, a step has no room for its hex. */
const MOST_STEPS_IN_A_ROW = 20;

export function paletteRows(theme: Theme): Part[] {
  const distinct = distinctNames();
  return numberedColors(theme).map(({ name, steps }) => {
    const rows = Math.ceil(steps.length / MOST_STEPS_IN_A_ROW);
    const columns = Math.ceil(steps.length / rows);
    const width = STRIP.width / columns;
    const cells = steps.map(({ label, hex }, index) =>
      moved(
        (index % columns) * width,
        Math.floor(index / columns) * STRIP.height,
        [
          shape('rect', {
            width,
            height: STRIP.height,
            fill: hex,
            'shape-rendering': 'crispEdges',
          }),
          text(String(label), { x: 8, y: 18, 'font-weight': 600 }),
          text(hex, { x: 8, y: STRIP.height - 9 }),
        ],
        { fill: inkOn(hex) },
      ),
    );
    const height = rows * STRIP.height;
    const frame = shape('rect', { ...STRIP, height, fill: 'none', ...EDGE });
    return namedRow(distinct(name), [cells, frame], height);
  });
}

export function gradientRows({ gradients }: Theme): Part[] {
  const distinct = distinctNames();
  return gradients.map(({ id, name, stops }) =>
    namedRow(distinct(name.trim() || sentenceCase(id)), [
      container(
        'linearGradient',
        { id: `gradient_${id}` },
        stops.map(({ hex, position }) =>
          shape('stop', { offset: `${position}%`, 'stop-color': hex }),
        ),
      ),
      shape('rect', { ...STRIP, fill: `url(#gradient_${id})`, ...EDGE }),
    ]),
  );
}
