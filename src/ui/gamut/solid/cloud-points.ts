import { BufferAttribute, BufferGeometry, Points } from 'three';
import type { RgbGamut } from '../../../color/rgb.ts';
import type { ArrivingCloud } from '../../../worker/gamut.worker.ts';
import { cloudMaterial } from './cloud-material.ts';
import type { Dots } from './dots.ts';
import { arrivalAfter } from './viewpoint.ts';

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

  load({ positions, origins, colors, count }: ArrivingCloud): void {
    const position = new BufferAttribute(positions, 3);
    this.geometry.dispose();
    this.geometry = new BufferGeometry()
      .setAttribute('position', position)
      .setAttribute('origin', origins ? new BufferAttribute(origins, 3) : position)
      .setAttribute('linear', new BufferAttribute(colors, 3))
      .setAttribute('width', new BufferAttribute(new Float32Array(count), 1))
      .setIndex(new BufferAttribute(new Uint32Array(count), 1));

    const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.#morphStart = origins && !still ? null : -Infinity;
  }

  /** A cut rewrites two small buffers; the points stay on the graphics card. */
  show({ shown, widths }: Dots): void {
    const {
      index,
      attributes: { width },
    } = this.geometry;
    if (!index || !(width instanceof BufferAttribute)) return;
    index.set(shown).needsUpdate = true;
    width.set(widths).needsUpdate = true;
    this.geometry.setDrawRange(0, shown.length);
  }

  /**
   * Prepares a frame whose height is given in device pixels. Returns the progress of a change of
   * space, from 0 to 1.
   */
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
