import { expose, transfer } from 'comlink';
import { rankCandidates } from '../color/image/candidates.ts';
import { inspectImage } from '../color/image/inspect.ts';
import { checkDimensions, damagedImage } from '../color/image/limits.ts';
import { emptyTally, strideFor, tallyPixels } from '../color/image/tally.ts';

/** An image that the browser can decode in a worker. */
export interface Raster {
  id: number;
  name: string;
  blob: Blob;
  isPlainSrgb: boolean;
}

const PIXELS_PER_STRIP = 1_000_000;
const PREVIEW_SIDE = 1000;

/** The last image stays decoded, for picking pixels at full size. */
let last: { id: number; bitmap: Promise<ImageBitmap> } | null = null;

function decode({ id, name, blob, isPlainSrgb }: Raster): Promise<ImageBitmap> {
  if (last?.id !== id) {
    const options = { colorSpaceConversion: isPlainSrgb ? 'none' : 'default' } as const;
    const bitmap = createImageBitmap(blob, options).catch(() => Promise.reject(damagedImage(name)));
    last = { id, bitmap };
  }
  return last.bitmap;
}

/** Drawn in software, so that no graphics card can change a value. */
function surface(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser has no canvas to read images with.');
  return context;
}

function crop(bitmap: ImageBitmap, x: number, y: number, width: number, height: number) {
  const context = surface(width, height);
  context.drawImage(bitmap, -x, -y);
  return context.getImageData(0, 0, width, height);
}

function previewOf(bitmap: ImageBitmap): ImageBitmap {
  const scale = Math.min(1, PREVIEW_SIDE / Math.max(bitmap.width, bitmap.height));
  const context = surface(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
  context.imageSmoothingQuality = 'medium';
  context.drawImage(bitmap, 0, 0, context.canvas.width, context.canvas.height);
  return context.canvas.transferToImageBitmap();
}

const api = {
  inspect: async (file: File) => inspectImage(file.name, new Uint8Array(await file.arrayBuffer())),

  async analyse(raster: Raster, onProgress: (share: number) => void) {
    const bitmap = await decode(raster);
    const { width, height } = bitmap;
    checkDimensions(raster.name, bitmap);
    const stride = strideFor(width, height);
    const rows = Math.ceil(PIXELS_PER_STRIP / width / stride) * stride;
    const tally = emptyTally();
    for (let top = 0; top < height; top += rows) {
      onProgress(top / height);
      tallyPixels(tally, crop(bitmap, 0, top, width, Math.min(rows, height - top)), stride);
    }
    onProgress(1);
    const preview = previewOf(bitmap);
    return transfer({ width, height, preview, candidates: rankCandidates(tally) }, [preview]);
  },

  /** The square of pixels that reaches `reach` pixels to each side of one. */
  async pixelsAround(raster: Raster, x: number, y: number, reach: number) {
    return crop(await decode(raster), x - reach, y - reach, reach * 2 + 1, reach * 2 + 1);
  },
};
export type ImageApi = typeof api;

expose(api);
