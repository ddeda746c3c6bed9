import { clamp, mapTriple, multiply, round, type Triple } from '../../color/math.ts';
import { fromLinear, hexFromLinear, type RgbGamut } from '../../color/rgb.ts';
import { FROM_SRGB } from '../../color/solid/gamuts.ts';
import { screenShowsP3 } from '../controls/paint.ts';

export const screenGamut = (): RgbGamut => (screenShowsP3() ? 'p3' : 'srgb');

export const CANVAS_SPACES = { srgb: 'srgb', p3: 'display-p3' } as const;

/** Encoded channels from 0 to 1, clipped to what a screen shows. */
const channelsOn = (screen: RgbGamut, linear: Triple): Triple =>
  mapTriple(multiply(FROM_SRGB[screen], linear), (channel) => fromLinear(clamp(channel, 0, 1)));

export function cssOn(screen: RgbGamut, linear: Triple): string {
  if (screen === 'srgb') return hexFromLinear(linear);
  const channels = mapTriple(channelsOn(screen, linear), (channel) => round(channel, 4));
  return `color(display-p3 ${channels.join(' ')})`;
}

/** Fills a canvas from linear colours, asked for row by row and from left to right. */
export function fillCanvas(
  canvas: HTMLCanvasElement,
  screen: RgbGamut,
  rowAt: (y: number) => (x: number) => Triple,
): void {
  const context = canvas.getContext('2d', { colorSpace: CANVAS_SPACES[screen] });
  if (!context) return;
  const image = context.createImageData(canvas.width, canvas.height);
  for (let y = 0; y < image.height; y++) {
    const colorAt = rowAt(y);
    for (let x = 0; x < image.width; x++) {
      const [red, green, blue] = channelsOn(screen, colorAt(x));
      image.data.set([red * 255, green * 255, blue * 255, 255], (y * image.width + x) * 4);
    }
  }
  context.putImageData(image, 0, 0);
}
