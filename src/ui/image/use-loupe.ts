import { useMemo, useState } from 'react';
import { hexFromBytes } from '../../color/rgb.ts';
import { imageReader, type Raster } from '../../worker/image.ts';
import { latestOnly } from '../../worker/latest-only.ts';

export interface PixelPosition {
  x: number;
  y: number;
}

const REACH = 5;
export const LOUPE_SIDE = REACH * 2 + 1;

/** Fainter than this, a pixel's stored colour is mostly rounding error. */
const LEAST_ALPHA = 26;

export interface LoupeSample {
  point: PixelPosition;
  pixels: ImageData;
  /** The colour of the middle pixel, or null if it is transparent. */
  hex: string | null;
}

/** Reads the image at full size, since the preview's pixels are averages. */
export async function sampleAt(raster: Raster, point: PixelPosition): Promise<LoupeSample> {
  const pixels = await imageReader.pixelsAround(raster, point.x, point.y, REACH);
  const middle = (REACH * LOUPE_SIDE + REACH) * 4;
  const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.data.subarray(middle, middle + 4);
  return { point, pixels, hex: alpha < LEAST_ALPHA ? null : hexFromBytes([red, green, blue]) };
}

/** The pixels around the latest point looked at. */
export function useLoupe(raster: Raster) {
  const [sample, setSample] = useState<LoupeSample | null>(null);
  const lookAt = useMemo(
    () =>
      latestOnly({
        run: (point: PixelPosition) => sampleAt(raster, point),
        onResult: setSample,
        onError: () => setSample(null),
      }),
    [raster],
  );
  return { sample, lookAt };
}
