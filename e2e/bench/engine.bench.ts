import { buildTheme } from '../../src/index.ts';
import { referenceSchemes } from '../../src/testing/material-reference.ts';
import { median, milliseconds } from './timing.ts';

const CASES = [
  ['tonal-spot', '2021', 200],
  ['content', '2021', 40],
  ['tonal-spot', '2025', 30],
  ['vibrant', '2025', 30],
  ['brand', '2021', 100],
] as const;

let count = 0;
/** A seed that has not been used before, so that no cache can answer from an earlier theme. */
const nextSeed = () => `#${((++count * 0x9e3779) % 0x1000000).toString(16).padStart(6, '0')}`;

export default function engine() {
  const rows = CASES.map(([style, spec, rounds]) => {
    // The library has no Brand style, so its quickest one stands in.
    const libraryStyle = style === 'brand' ? 'tonal-spot' : style;
    const timings = Array.from({ length: rounds * 2 }, nextSeed)
      .map((primary) => ({
        ours: milliseconds(() => buildTheme({ primary, style, spec })),
        library: milliseconds(() => referenceSchemes(primary, libraryStyle, spec)),
      }))
      // The first half warms up the compiler for both.
      .slice(rounds);
    const ours = median(timings.map((timing) => timing.ours));
    const library = median(timings.map((timing) => timing.library));
    return {
      theme: `${style} ${spec}`,
      'library ms': Number(library.toFixed(2)),
      'buildTheme ms': Number(ours.toFixed(2)),
      'times faster': Number((library / ours).toFixed(1)),
    };
  });
  console.table(rows);
}
