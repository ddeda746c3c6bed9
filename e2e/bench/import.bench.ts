import { importFiles } from '../../src/formats/import/import-files.ts';
import { median, milliseconds } from './timing.ts';

const hex = (index: number) => `#${((index * 0x9e3779) % 0x1000000).toString(16).padStart(6, '0')}`;
const many = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index));
const token = (index: number, value: unknown) =>
  `"t${index}":${JSON.stringify({ $type: 'color', $value: value })}`;
const srgb = (index: number) => ({
  colorSpace: 'srgb',
  components: [0, 8, 16].map((shift) => (((index * 0x9e3779) >>> shift) & 255) / 255),
});

const FILES: Record<string, (count: number) => string> = {
  'DTCG colours': (count) => `{${many(count, (n) => token(n, srgb(n)))}}`,
  'DTCG alias chain': (count) =>
    `{${many(count, (n) => token(n, n + 1 < count ? `{t${n + 1}}` : '#123456'))}}`,
  'CSS in OKLCH': (count) =>
    `:root{${many(count, (n) => `--c${n}:oklch(0.7 0.1 ${(n * 360) / count});`).join('\n')}}`,
  'CSS beyond sRGB': (count) =>
    `:root{${many(count, (n) => `--c${n}:oklch(0.7 0.3 ${(n * 360) / count});`).join('\n')}}`,
  'Sass alias chain': (count) =>
    many(count, (n) => `$c${n}: ${n ? `$c${n - 1}` : '#123456'};`).join('\n'),
  JavaScript: (count) => `export default {${many(count, (n) => `c${n}: '${hex(n)}'`)}}`,
  Kotlin: (count) => many(count, (n) => `val c${n} = Color(0xFF${hex(n).slice(1)})`).join('\n'),
  'List of colours': (count) => many(count, (n) => `Colour ${n}: ${hex(n)}`).join('\n'),
};

const [FEW, MOST] = [10_000, 100_000];

/** Ten times the tokens should take about ten times as long. */
export default function importing() {
  const rows = Object.entries(FILES).map(([file, make]) => {
    const time = (count: number, rounds: number) => {
      const sources = [{ name: file, content: new TextEncoder().encode(make(count)) }];
      return median(Array.from({ length: rounds }, () => milliseconds(() => importFiles(sources))));
    };
    const [few, most] = [time(FEW, 3), time(MOST, 1)];
    return {
      file,
      '10,000 tokens, ms': Math.round(few),
      '100,000 tokens, ms': Math.round(most),
      'times as long': Number((most / few).toFixed(1)),
    };
  });
  console.table(rows);
}
