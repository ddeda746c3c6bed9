import {
  A98RGB,
  deltaEOK,
  HCT,
  HSL,
  HSV,
  HWB,
  Lab,
  LCH,
  Luv,
  OKLab,
  OKLCH,
  P3,
  ProPhoto,
  REC_2020,
  sRGB_Linear,
  to,
  XYZ_D65,
  type ColorSpace,
} from 'colorjs.io/fn';
import { terminalHex } from '../ansi.ts';
import { round } from '../math.ts';
import { cssColor } from '../notation.ts';
import { deltaEOk, oklchOf } from '../oklab.ts';
import { coordsOf, parseColor, tryParseColor, type ParsedColor } from '../parse.ts';
import { leastBy } from '../ranking.ts';
import { bytesFromHex, isGrey } from '../rgb.ts';

export interface Printed {
  label: string;
  text: string;
  /** What the text reads back as, where the notation cannot hold the colour itself. */
  nearest?: string;
}

interface Form {
  label: string;
  space: ColorSpace;
  /** `#1` stands for the next channel, with at least one decimal. */
  pattern: string;
}

const form = (label: string, space: ColorSpace, pattern: string): Form => ({
  label,
  space,
  pattern,
});

const SRGB_FORMS = [
  form('HSL', HSL, 'hsl(#0 #0% #0%)'),
  form('HSV', HSV, 'hsv(#0 #0% #0%)'),
  form('HWB', HWB, 'hwb(#0 #0% #0%)'),
  form('HCT', HCT, 'hct(#1 #1 #1)'),
];

const WIDE_FORMS = [
  form('OKLCH', OKLCH, 'oklch(#3 #3 #1)'),
  form('OKLab', OKLab, 'oklab(#3 #3 #3)'),
  form('LCH', LCH, 'lch(#1 #1 #1)'),
  form('Lab', Lab, 'lab(#1 #1 #1)'),
  form('Luv', Luv, 'luv(#1 #1 #1)'),
  form('XYZ', XYZ_D65, 'color(xyz-d65 #3 #3 #3)'),
  form('Linear RGB', sRGB_Linear, 'color(srgb-linear #3 #3 #3)'),
  form('Display P3', P3, 'color(display-p3 #3 #3 #3)'),
  form('Adobe RGB', A98RGB, 'color(a98-rgb #3 #3 #3)'),
  form('Rec. 2020', REC_2020, 'color(rec2020 #3 #3 #3)'),
  form('ProPhoto', ProPhoto, 'color(prophoto-rgb #3 #3 #3)'),
];

/** With the fewest decimals that a colour field reads back as the same colour. */
function print({ label, space, pattern }: Form, color: ParsedColor): Printed {
  const coords = coordsOf(to(color.color, space));
  function withExtra(decimals: number) {
    let channel = 0;
    return pattern.replace(/#(\d)/g, (_, least: string) =>
      String(round(coords[channel++] ?? 0, Math.min(6, Number(least) + decimals))),
    );
  }
  function readsBack(decimals: number) {
    const read = tryParseColor(withExtra(decimals));
    if (read?.hex !== color.hex || !read.p3 !== !color.p3) return false;
    return !color.p3 || deltaEOK(read.color, color.color) < 0.001;
  }
  return { label, text: withExtra([0, 1, 2, 3].find(readsBack) ?? 4) };
}

const COLORFUL = 0.06;

const range = (from: number, end: number) => Array.from({ length: end - from }, (_, i) => from + i);

function ansiForms(hex: string): Printed[] {
  const nearestOf = (indices: number[]) =>
    leastBy(indices, (index) => deltaEOk({ hex }, { hex: terminalHex(index) }));
  // Among only sixteen colours the nearest is often a grey, which would lose the hue.
  const isColorful = oklchOf({ hex })[1] > COLORFUL;
  const basic = nearestOf(
    range(0, 16).filter((index) => !isColorful || !isGrey(terminalHex(index))),
  );
  // The first sixteen change with the terminal's theme, so they are no stand-in for a colour.
  const fixed = nearestOf(range(16, 256));
  return [
    {
      label: 'ANSI 16',
      text: `\\e[${basic < 8 ? 30 + basic : 82 + basic}m`,
      nearest: terminalHex(basic),
    },
    { label: 'ANSI 256', text: `\\e[38;5;${fixed}m`, nearest: terminalHex(fixed) },
    { label: 'ANSI true', text: `\\e[38;2;${bytesFromHex(hex).join(';')}m` },
  ];
}

/** A colour in every notation: those that end at sRGB show its sRGB value. */
export function notationsOf(color: ParsedColor): { srgb: Printed[]; wide: Printed[] } {
  const narrow = parseColor(color.hex);
  return {
    srgb: [
      { label: 'Hex', text: color.hex },
      { label: 'RGB', text: cssColor(color, 'rgb') },
      ...SRGB_FORMS.map((each) => print(each, narrow)),
      ...ansiForms(color.hex),
    ],
    wide: WIDE_FORMS.map((each) => print(each, color)),
  };
}
