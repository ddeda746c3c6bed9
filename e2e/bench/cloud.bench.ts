import { Hct } from 'material-reference';
import { sampleCloud } from '../../src/color/solid/cloud.ts';
import { median, milliseconds } from './timing.ts';

const ROUNDS = 7;
const sample = (steps: number) => sampleCloud({ space: 'hct', gamut: 'srgb', steps });

/** The library is given only points that lie inside sRGB, which are its fastest. */
function withLibrary(coordinates: Float32Array): Uint32Array {
  const colors = new Uint32Array(coordinates.length / 3);
  for (let at = 0; at < coordinates.length; at += 3) {
    colors[at / 3] = Hct.from(coordinates[at + 2], coordinates[at + 1], coordinates[at]).toInt();
  }
  return colors;
}

export default function cloud() {
  const [small, large] = [45, 96];
  const { count, coordinates } = sample(small);
  const largeCount = sample(large).count;
  withLibrary(coordinates);
  const timings = Array.from({ length: ROUNDS }, () => ({
    library: milliseconds(() => withLibrary(coordinates)),
    ours: milliseconds(() => sample(small)),
    large: milliseconds(() => sample(large)),
  }));
  const ms = (key: 'library' | 'ours' | 'large') => median(timings.map((timing) => timing[key]));
  const tidy = (value: number) => Number(value.toFixed(1));
  console.table([
    {
      points: count,
      'Hct.from ms': tidy(ms('library')),
      'sampleCloud ms': tidy(ms('ours')),
      'times faster': tidy(ms('library') / ms('ours')),
    },
  ]);
  console.table([
    {
      points: largeCount,
      'sampleCloud ms': tidy(ms('large')),
      'times the points': tidy(largeCount / count),
      'times the time': tidy(ms('large') / ms('ours')),
    },
  ]);
}
