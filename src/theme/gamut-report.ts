import { deltaEOK, P3, REC_2020, to, toGamutCSS } from 'colorjs.io/fn';
import { mapTriple, round } from '../color/math.ts';
import { wideCssColor } from '../color/notation.ts';
import { deltaEOk } from '../color/oklab.ts';
import { coordsOf, parseColor } from '../color/parse.ts';
import { P3_DIGITS, swatchOf, type Swatch } from '../color/rgb.ts';
import { linearOfText } from '../color/solid/color-text.ts';
import { overshoot, type Gamut } from '../color/solid/gamuts.ts';
import { sentenceCase } from '../lib/casing.ts';
import { roleLabel } from './lookup.ts';
import { CORE_PALETTES, SCHEME_IDS, SCHEMES, STATUSES } from './roles.ts';
import { pinsKey } from './settings/pins.ts';
import { darkSeedKey } from './settings/schema.ts';
import type { Theme } from './types.ts';

export interface OutsideColor {
  /** For people: a tone, a seed or a role. May hold a user's text. */
  name: string;
  /** The nearest to it that a screen shows. */
  swatch: Swatch;
  /** The colour and what stands in for it, both as CSS. */
  value: string;
  fallback: string;
  /** ΔE OK between the two. */
  deltaE: number;
}

export interface OutsideGroup {
  /** For people: may hold a user's text. */
  title: string;
  colors: OutsideColor[];
}

const SEED_KEYS = [...CORE_PALETTES, ...CORE_PALETTES.map(darkSeedKey), ...STATUSES];

/** Rounding can leave a colour a hair outside its gamut, and the red of P3 is a hair outside Rec. 2020. */
const SLACK = 0.002;

/** A colour that was typed, and so may lie anywhere. It is mapped as CSS Color 4 prescribes. */
function typed(name: string, value: string | null, gamut: Gamut): OutsideColor[] {
  const parsed = value === null ? null : parseColor(value);
  if (!parsed?.p3) return [];
  let fallback = parsed.hex;
  if (gamut !== 'srgb') {
    const space = gamut === 'p3' ? P3 : REC_2020;
    if (overshoot(linearOfText(parsed.text), gamut) < SLACK) return [];
    const mapped = coordsOf(to(toGamutCSS(parsed.color, { space }), space));
    const channels = mapTriple(mapped, (channel) => round(channel, P3_DIGITS));
    fallback = `color(${space.cssId} ${channels.join(' ')})`;
  }
  const deltaE = deltaEOK(parsed.color, parseColor(fallback).color);
  return [{ name, swatch: swatchOf(parsed), value: parsed.text, fallback, deltaE }];
}

/** A colour that the theme made. None is wider than P3, and each carries its own fallback. */
function made(name: string, color: Swatch, gamut: Gamut): OutsideColor[] {
  if (!color.p3 || gamut !== 'srgb') return [];
  const deltaE = deltaEOk(color, { hex: color.hex });
  return [
    { name, swatch: swatchOf(color), value: wideCssColor(color), fallback: color.hex, deltaE },
  ];
}

/** Pinned colours, and roles such as blended surfaces that no palette holds. */
function schemeGroups(theme: Theme, gamut: Gamut): OutsideGroup[] {
  return SCHEME_IDS.map((id) => ({
    title: `Roles: ${SCHEMES[id].label}`,
    colors: [
      ...theme.settings[pinsKey(id)].flatMap((pin) =>
        'color' in pin ? typed(`${roleLabel(theme, pin.role)}, pinned`, pin.color, gamut) : [],
      ),
      ...Object.entries(theme.schemes[id].roles)
        .filter(([, { stop, origin }]) => stop === null && origin !== 'pinned')
        .flatMap(([role, color]) => made(roleLabel(theme, role), color, gamut)),
    ],
  }));
}

/** The colours of a theme that a gamut cannot hold. Groups without any are left out. */
export function gamutReport(theme: Theme, gamut: Gamut): OutsideGroup[] {
  const { settings, palettes } = theme;
  const seeds = [
    ...SEED_KEYS.flatMap((key) => typed(sentenceCase(key), settings[key], gamut)),
    ...settings.custom.flatMap(({ name, color }) => typed(name, color, gamut)),
  ];
  const groups: OutsideGroup[] = [
    { title: 'Seeds', colors: seeds },
    ...palettes.map(({ label, modes, stops }) => ({
      title: `${label} palette${modes.length === 1 ? `, ${modes.join()}` : ''}`,
      colors: stops.flatMap((stop) => made(`Tone ${stop.name.replace('_', '.')}`, stop, gamut)),
    })),
    ...schemeGroups(theme, gamut),
    ...settings.scales.map(({ name, steps }) => ({
      title: `${name} scale`,
      colors: steps.flatMap(({ label, color }) => typed(`Step ${label}`, color, gamut)),
    })),
    ...settings.gradients.map(({ name, stops }) => ({
      title: `${name} gradient`,
      colors: stops.flatMap(({ position, color }) => typed(`Stop at ${position}%`, color, gamut)),
    })),
  ];
  return groups.filter(({ colors }) => colors.length > 0);
}
