import type { RgbGamut } from '../../../color/rgb.ts';
import { paperOf } from '../save-picture.ts';
import { CANVAS_SPACES } from '../screen-color.ts';
import type { Projected, Viewpoint } from './viewpoint.ts';

/** Draws on a flat layer above or below the cloud, in CSS pixels and the colours of the page. */
export interface Pen {
  context: CanvasRenderingContext2D;
  screen: RgbGamut;
  ink: string;
  paper: string;
  family: string;
}

/** Clears a layer and fits it to the view. */
export function penFor(
  canvas: HTMLCanvasElement,
  view: Viewpoint,
  screen: RgbGamut,
  isRough = false,
): Pen | null {
  const context = canvas.getContext('2d', { colorSpace: CANVAS_SPACES[screen] });
  if (!context) return null;
  // At least two device pixels to a CSS pixel keep a saved picture sharp.
  const density = Math.max(isRough ? 1 : 2, devicePixelRatio);
  const width = Math.round(view.width * density);
  const height = Math.round(view.height * density);
  if (canvas.width === width && canvas.height === height) context.reset();
  else Object.assign(canvas, { width, height });
  context.scale(density, density);
  Object.assign(context, { lineCap: 'round', lineJoin: 'round', textBaseline: 'middle' });
  const { color, fontFamily } = getComputedStyle(canvas);
  return { context, screen, ink: color, paper: paperOf(canvas), family: fontFamily };
}

export function stroke(
  { context }: Pen,
  points: readonly Projected[],
  color: string,
  width: number,
  alpha = 1,
): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  Object.assign(context, { strokeStyle: color, lineWidth: width, globalAlpha: alpha });
  context.stroke();
  context.globalAlpha = 1;
}

export function write(pen: Pen, text: string, x: number, y: number, align: CanvasTextAlign): void {
  const { context, ink, family } = pen;
  Object.assign(context, { font: `11px ${family}`, fillStyle: ink, textAlign: align });
  context.globalAlpha = 0.72;
  context.fillText(text, x, y);
  context.globalAlpha = 1;
}
