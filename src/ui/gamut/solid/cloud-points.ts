import { BufferAttribute, BufferGeometry, Points } from 'three';
import type { RgbGamut } from '../../../color/rgb.ts';
import type { ArrivingCloud } from '../../../worker/gamut.worker.ts';
import { cloudMaterial } from './cloud-material.ts';
import { arrivalAfter } from './viewpoint.ts';

/** The width of a full dot, in steps of chroma. */
const DOT_WIDTH = 0.7;

/** The whole cloud as one object, and so one draw call. */
export class CloudPoints extends Points {
  readonly #uniforms;
  /** When the change of space began: null until its first frame. */
  #morphStart: number | null = -Infinity;

  constructor(screen: RgbGamut) {
    const { material, uniforms } = cloudMaterial(screen);
    super(new BufferGeometry(), material);
    this.#uniforms = uniforms;
    this.frustumCulled = false;
  }

  load({ positions, origins, colors, gamuts, steps, count }: ArrivingCloud): void {
    const position = new BufferAttribute(positions, 3);
    this.geometry.dispose();
    this.geometry = new BufferGeometry()
      .setAttribute('position', position)
      .setAttribute('origin', origins ? new BufferAttribute(origins, 3) : position)
      .setAttribute('linear', new BufferAttribute(colors, 3))
      .setAttribute('gamut', new BufferAttribute(gamuts, 1))
      .setIndex(new BufferAttribute(new Uint32Array(count), 1));
    this.#uniforms.spacing.value = DOT_WIDTH / steps;
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.#morphStart = origins && !still ? null : -Infinity;
  }

  /** A cut rewrites one buffer; the points stay on the graphics card. */
  showOnly(indices: Uint32Array): void {
    const { index } = this.geometry;
    if (!index) return;
    index.set(indices).needsUpdate = true;
    this.geometry.setDrawRange(0, indices.length);
  }

  /** Readies a frame of a height in device pixels, and tells how far the points have arrived. */
  prepare(height: number): number {
    const now = performance.now();
    this.#morphStart ??= now;
    this.#uniforms.height.value = height;
    this.#uniforms.arrival.value = arrivalAfter(now - this.#morphStart);
    return this.#uniforms.arrival.value;
  }

  release(): void {
    this.geometry.dispose();
    for (const material of [this.material].flat()) material.dispose();
  }
}
