import { damagedImage } from '../../color/image/limits.ts';

const LONGER_SIDE = 1200;

/**
 * Draws an SVG as an image, in which no script runs and nothing is fetched. The address is a data
 * URL because a blob URL would bar reading the pixels of an SVG that has a `foreignObject`.
 */
export async function drawSvg(name: string, markup: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`;
  await image.decode().catch(() => Promise.reject(damagedImage(name)));
  // Some browsers give no size to an SVG that has only a viewBox.
  const [width, height] = [image.naturalWidth || 1, image.naturalHeight || image.naturalWidth || 1];
  const scale = LONGER_SIDE / Math.max(width, height);
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
