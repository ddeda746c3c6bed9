import { cssOn } from '../screen-color.ts';
import type { PaletteCurve, Figure, Mark } from '../theme-figure.ts';
import { drawLabels } from './draw-labels.ts';
import { stroke, type Pen } from './pen.ts';
import { locate, weightOn, type Projected, type Viewpoint } from './viewpoint.ts';

/**
 * Draws a palette as a line of its own colours, edged in white so that it stands out from the
 * cloud.
 */
function drawCurve(pen: Pen, view: Viewpoint, { colors }: PaletteCurve, isChosen: boolean): void {
  const points = colors.map((linear) => locate(view, linear));
  const thread = (isChosen ? 4.5 : 1.5) * weightOn(view);
  const casing = (isChosen ? 7.5 : 3) * weightOn(view);
  stroke(pen, points, '#000000', casing + 1.5, isChosen ? 0.4 : 0.12);
  stroke(pen, points, '#ffffff', casing, isChosen ? 1 : 0.7);
  colors.forEach((linear, step) => {
    stroke(pen, points.slice(step, step + 2), cssOn(pen.screen, linear), thread);
  });
}

/** A seed is a diamond, and all else a disc. */
function drawMark(pen: Pen, mark: Mark, [x, y]: Projected, radius: number): void {
  const { context } = pen;
  const rim = radius > 4 ? 2 : 1.25;
  const layers = [
    ['#00000059', radius + rim + 1],
    ['#ffffff', radius + rim],
    [cssOn(pen.screen, mark.linear), radius],
  ] as const;
  context.save();
  context.translate(x, y);
  context.rotate(Math.PI / 4);
  for (const [color, size] of layers) {
    context.beginPath();
    context.roundRect(-size, -size, size * 2, size * 2, mark.kind === 'seed' ? size / 4 : size);
    context.fillStyle = color;
    context.fill();
  }
  context.restore();
}

/** Zero for the marks that would only clutter the picture: they can still be pointed at. */
function radiusOf({ kind, label, paletteId }: Mark, chosenId: string): number {
  if (kind === 'seed') return 6.5;
  if (kind !== 'role') return 0;
  return label || paletteId === chosenId ? 4.5 : 2;
}

/** Drawn over the cloud, so that nothing of the theme is ever hidden in it. */
export function drawTheme(pen: Pen, view: Viewpoint, figure: Figure, chosenId: string): void {
  for (const isChosen of [false, true]) {
    for (const curve of figure.curves) {
      if ((curve.palette.id === chosenId) === isChosen) drawCurve(pen, view, curve, isChosen);
    }
  }
  const placed = figure.marks
    .map((mark) => ({ mark, radius: radiusOf(mark, chosenId) * weightOn(view) }))
    .filter(({ radius }) => radius > 0)
    .map((sized) => ({ ...sized, at: locate(view, sized.mark.linear) }))
    .toSorted((a, b) => a.radius - b.radius || b.at[2] - a.at[2]);
  for (const { mark, at, radius } of placed) drawMark(pen, mark, at, radius);
  drawLabels(pen, view, placed, chosenId);
}
