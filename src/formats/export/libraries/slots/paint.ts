// What a component paints: a slot as it is, or a colour that the library works out from slots.
import { overlay } from '../../../../color/blend.ts';
import { contrastRatio } from '../../../../color/contrast.ts';
import { lerp, mapTriple } from '../../../../color/math.ts';
import { linearFromOklab, oklabOf } from '../../../../color/oklab.ts';
import { hexFromLinear, swatchOf, type Swatch } from '../../../../color/rgb.ts';

export interface SlotColor extends Swatch {
  /** From 0 (clear) to 1 (opaque). */
  alpha: number;
  /** A kept colour as it was written. */
  text?: string;
}

export type SlotLookup = (slot: string) => SlotColor;

interface Derived {
  /** For people, such as “primary at 90% over card”. */
  name: string;
  /** The slots that it is worked out from. */
  slots: string[];
  color(lookup: SlotLookup): SlotColor;
}

/** A string is a slot's name. */
export type Paint = string | Derived;

export const derivedOf = (paint: Paint): Derived =>
  typeof paint === 'string'
    ? { name: paint, slots: [paint], color: (lookup) => lookup(paint) }
    : paint;

export const opaque = (color: Swatch): SlotColor => ({ ...swatchOf(color), alpha: 1 });

/** A colour that depends on no slot. */
export const fixed = (name: string, color: Swatch, alpha = 1): Paint => ({
  name,
  slots: [],
  color: () => ({ ...swatchOf(color), alpha }),
});

export const WHITE = fixed('white', { hex: '#ffffff' });
export const BLACK = fixed('black', { hex: '#000000' });

/** A paint that is worked out from the colours of two others. */
export function combined(
  [first, second]: [Paint, Paint],
  name: (first: string, second: string) => string,
  color: (first: SlotColor, second: SlotColor) => SlotColor,
): Paint {
  const [a, b] = [derivedOf(first), derivedOf(second)];
  return {
    name: name(a.name, b.name),
    slots: [...a.slots, ...b.slots],
    color: (lookup) => color(a.color(lookup), b.color(lookup)),
  };
}

const percent = (share: number) => `${Math.round(share * 100)}%`;

export const faded = (paint: Paint, opacity: number): Paint =>
  combined(
    [paint, paint],
    (name) => `${name} at ${percent(opacity)}`,
    (color) => ({ ...swatchOf(color), alpha: color.alpha * opacity }),
  );

export function composite(top: SlotColor, base: SlotColor): SlotColor {
  if (top.alpha === 1) return top;
  const alpha = lerp(base.alpha, 1, top.alpha);
  return { ...overlay(base, top, alpha && top.alpha / alpha), alpha };
}

export const over = (top: Paint, base: Paint): Paint =>
  combined([top, base], (a, b) => `${a} over ${b}`, composite);

/** A share of one paint laid over another, as a state layer or a tint is. */
export const veiled = (base: Paint, veil: Paint, opacity: number): Paint =>
  over(faded(veil, opacity), base);

/** CSS's `color-mix(in oklab, …)`, with a share of the second paint. */
export const mixed = (base: Paint, other: Paint, share: number): Paint =>
  combined(
    [base, other],
    (a, b) => `${a} with ${percent(share)} ${b}`,
    (a, b) => {
      const towards = oklabOf(b);
      const lab = mapTriple(oklabOf(a), (value, index) => lerp(value, towards[index], share));
      return { hex: hexFromLinear(linearFromOklab(lab)), alpha: lerp(a.alpha, b.alpha, share) };
    },
  );

/** One of two paints, by whether white text reaches a ratio on a third. */
export function byWhiteText(ground: Paint, ratio: number, ifSo: Paint, ifNot: Paint): Paint {
  const [base, so, not] = [derivedOf(ground), derivedOf(ifSo), derivedOf(ifNot)];
  return {
    name: `${so.name} or ${not.name}`,
    slots: [...base.slots, ...so.slots, ...not.slots],
    color(lookup) {
      const isReached = contrastRatio(base.color(lookup), { hex: '#ffffff' }) >= ratio;
      return (isReached ? so : not).color(lookup);
    },
  };
}
