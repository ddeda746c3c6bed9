/** Rows of RGBA bytes, as in `ImageData`. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

export interface Count {
  pixels: number;
  /** How many of those pixels have neighbours of nearly the same colour. */
  calm: number;
}

/** How often each exact colour occurs, by its `0xrrggbb`. */
export type Counts = Map<number, Count>;

export interface Tally {
  /** Pixels that are part of a shape. */
  body: Counts;
  /** Anti-aliased and faint pixels, which count only in an image that has no others. */
  fringe: Counts;
}

export const emptyTally = (): Tally => ({ body: new Map(), fringe: new Map() });

const MOST_SAMPLES = 160_000;

/** Pixels are sampled, never scaled: scaling would mix colours that the image does not have. */
export const strideFor = (width: number, height: number): number =>
  Math.max(1, Math.min(width, height, Math.ceil(Math.sqrt((width * height) / MOST_SAMPLES))));

/** In steps of 0 to 255. */
const STEP = { same: 2, calm: 6, edge: 24 };
const ALPHA = { opaque: 250, half: 128 };

/** Counts one pixel in each square of `stride` pixels. It may be given an image strip by strip. */
export function tallyPixels(tally: Tally, { width, height, data }: Pixels, stride: number): void {
  const byte = (at: number) => data[at] ?? 0;
  const gap = (a: number, b: number) =>
    Math.max(
      Math.abs(byte(a) - byte(b)),
      Math.abs(byte(a + 1) - byte(b + 1)),
      Math.abs(byte(a + 2) - byte(b + 2)),
      Math.abs(byte(a + 3) - byte(b + 3)),
    );
  const liesBetween = (at: number, before: number, after: number) => {
    const [across, first, second] = [gap(before, after), gap(before, at), gap(at, after)];
    const isPartWay = Math.min(first, second) > STEP.same && Math.max(first, second) < across;
    return across > STEP.edge && isPartWay;
  };

  for (let y = stride >> 1, row = 0; y < height; y += stride, row++) {
    // Each row starts elsewhere, so that thin upright strokes cannot hide between the samples.
    for (let x = row % stride; x < width; x += stride) {
      const at = (y * width + x) * 4;
      const alpha = byte(at + 3);
      if (alpha === 0) continue;
      const left = x > 0 ? at - 4 : at;
      const right = x < width - 1 ? at + 4 : at;
      const above = y > 0 ? at - width * 4 : at;
      const below = y < height - 1 ? at + width * 4 : at;
      const isCalm =
        Math.max(gap(at, left), gap(at, right), gap(at, above), gap(at, below)) <= STEP.calm;
      const isVisible = alpha >= (isCalm ? ALPHA.half : ALPHA.opaque);
      const isEdge = !isCalm && (liesBetween(at, left, right) || liesBetween(at, above, below));

      const counts = isVisible && !isEdge ? tally.body : tally.fringe;
      const rgb = (byte(at) << 16) | (byte(at + 1) << 8) | byte(at + 2);
      const count = counts.get(rgb) ?? { pixels: 0, calm: 0 };
      count.pixels++;
      if (isCalm) count.calm++;
      counts.set(rgb, count);
    }
  }
}
