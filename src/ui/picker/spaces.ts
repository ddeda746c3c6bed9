import { hctOf, hexFromHct } from '../../color/hct.ts';
import { largestFitting } from '../../color/largest-fitting.ts';
import { round, type Triple } from '../../color/math.ts';
import { fitsGamut, fromPolar, linearFromOklab, oklchOf } from '../../color/oklab.ts';
import { hexFromLinear, type Swatch } from '../../color/rgb.ts';

export interface Channel {
  label: string;
  max: number;
  step: number;
  unit?: string;
  /** The gamut, and not `max`, sets how far it can go. */
  endsAtGamut?: boolean;
}

export interface PickerSpace {
  channels: readonly [Channel, Channel, Channel];
  read(color: Swatch): Triple;
  /** The text that a position stands for. */
  write(values: Triple, allowP3: boolean): string;
}

const HUE: Channel = { label: 'Hue', max: 360, step: 1, unit: '°' };

/** Gives up chroma, and nothing else, until a colour fits. */
function fitChroma([lightness, chroma, hue]: Triple, allowP3: boolean): number {
  const fits = (tried: number) =>
    fitsGamut(linearFromOklab(fromPolar([lightness, tried, hue]), allowP3 ? 'p3' : 'srgb'));
  return largestFitting(chroma, fits);
}

export const PICKER_SPACES = {
  hct: {
    channels: [
      HUE,
      { label: 'Chroma', max: 120, step: 1, endsAtGamut: true },
      { label: 'Tone', max: 100, step: 1 },
    ],
    read({ hex }) {
      const { hue, chroma, tone } = hctOf(hex);
      return [hue, chroma, tone];
    },
    write: (values) => hexFromHct(...values),
  },
  oklch: {
    channels: [
      { label: 'Lightness', max: 1, step: 0.005 },
      { label: 'Chroma', max: 0.37, step: 0.002, endsAtGamut: true },
      HUE,
    ],
    read: oklchOf,
    write(values, allowP3) {
      const [lightness, , hue] = values;
      const chroma = fitChroma(values, allowP3);
      const linear = linearFromOklab(fromPolar([lightness, chroma, hue]));
      if (fitsGamut(linear)) return hexFromLinear(linear);
      return `oklch(${round(lightness, 3)} ${round(chroma, 3)} ${round(hue, 1)})`;
    },
  },
} satisfies Record<string, PickerSpace>;

export const withChannel = (values: Triple, index: number, value: number): Triple => [
  index === 0 ? value : values[0],
  index === 1 ? value : values[1],
  index === 2 ? value : values[2],
];
