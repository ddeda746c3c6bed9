import { quote } from '../../lib/messages.ts';

export const IMAGE_FORMATS = 'PNG, JPEG, WebP, AVIF or SVG';

export const IMAGE_LIMITS = {
  megabytes: 50,
  /** An SVG has to be drawn by the page itself, which waits meanwhile. */
  svgMegabytes: 5,
  megapixels: 64,
  /** Browsers make no canvas much wider than this. */
  side: 30_000,
};

const roundUp = (value: number) => Math.ceil(value * 10) / 10;

export function checkFileSize(name: string, bytes: number, most = IMAGE_LIMITS.megabytes): void {
  if (bytes === 0) throw new Error(`${quote(name)} is empty.`);
  if (bytes <= most * 1e6) return;
  throw new Error(`${quote(name)} is ${roundUp(bytes / 1e6)} MB, and the limit is ${most} MB.`);
}

export function checkDimensions(name: string, size: { width: number; height: number }): void {
  const { width, height } = size;
  const { megapixels, side } = IMAGE_LIMITS;
  if (width * height <= megapixels * 1e6 && Math.max(width, height) <= side) return;
  const limit = `${megapixels} megapixels and ${side.toLocaleString('en')} pixels a side`;
  throw new Error(
    `${quote(name)} is ${width} × ${height} pixels, and the limit is ${limit}. Scale it down first.`,
  );
}

export const damagedImage = (name: string): Error =>
  new Error(`${quote(name)} could not be decoded. It may be damaged or cut short.`);
