// How Kotlin, Dart and Swift spell a colour.
import { mapTriple } from '../../../../color/math.ts';
import { cssFromArgb } from '../argb.ts';
import { cssFromObject } from '../tokens/color-object.ts';

/** The call, up to its closing bracket or to the swatch that follows a `MaterialColor`'s value. */
export const COLOR_CALL = String.raw`(?:#colorLiteral|(?:UI|NS|Material(?:Accent)?)?Color(?:\.(?:from(?:ARGB|RGBO)?|parseColor|a?rgb))?)\((?<inside>[^(){}<]{1,300})(?:\)|(?=[{<]))`;

/** A member of a platform's colour class, such as `Colors.indigo` or `UIColor.systemBlue`. */
export const isPlatformColor = (name: string): boolean =>
  /^(?:(?:Cupertino)?Colors|(?:UI|NS)?Color)\.\w/.test(name);

const NUMBER = String.raw`(0x[\da-f_]+?|[\d._]+)(?:ul?|l)?`;

/** `0x0B`, `110`, `0.5f` or `110 / 255`. A plain integer counts to 255. */
function numberOf(text: string): { value: number; isFraction: boolean } {
  const [, number = 'NaN', divisor] =
    new RegExp(String.raw`^${NUMBER}(?: ?/ ?([\d.]+)f?)?$`, 'i').exec(
      text.replace(/^([\d.]+)f\b/i, '$1'),
    ) ?? [];
  const value = Number(number.replaceAll('_', '')) / Number(divisor ?? 1);
  return { value, isFraction: divisor !== undefined || /^[\d.]+f$|\./i.test(text) };
}

const fromInteger = (value: number, isShort: boolean) =>
  cssFromArgb(`#${(isShort ? value + 0xff000000 : value).toString(16).padStart(8, '0')}`);

/** `0xFF0B6E99` or `"#0b6e99"`, as a constant may hold them without a call. */
export function cssFromLiteral(text: string): string | undefined {
  const hex = /^["'](#(?:[\da-f]{6}|[\da-f]{8}))["']$/i.exec(text)?.[1];
  if (hex) return cssFromArgb(hex);
  return /^0x[\da-f]{8}[ul]{0,2}$/i.test(text)
    ? fromInteger(numberOf(text).value, false)
    : undefined;
}

/** The CSS for a call such as `Color(0xFF0B6E99)`, if its arguments are all plain numbers. */
export function cssFromCall(call: string, inside: string): string | undefined {
  const parts = inside.split(',').flatMap((part) => {
    const [, label, text = ''] =
      /^(?:(\w+) ?[:=])? ?(.*)$/s.exec(part.trim().replace(/\s+/g, ' ')) ?? [];
    return text === '' || /^\.[a-z]/i.test(text)
      ? []
      : [{ label: label?.toLowerCase(), text, ...numberOf(text) }];
  });
  const [first] = parts;
  if (first && parts.length === 1 && first.label !== 'white') {
    const { value, text, label } = first;
    if (!Number.isInteger(value)) return cssFromLiteral(text.replace(/^(["'])#?/, '$1#'));
    if (label === 'rgba' && /^0x[\da-f]{8}$/i.test(text)) return `#${text.slice(2)}`;
    // A bare `Color(0x0B6E99)` is transparent in Dart and Kotlin. Swift's helpers make it opaque.
    const hasNoAlpha = /^0x(?:_?[\da-f]){6}$/i.test(text) && (label || /^(?:UI|NS)/.test(call));
    const isShort = Boolean(hasNoAlpha) || (/^(?:hex|rgb)/.test(label ?? '') && value <= 0xffffff);
    return value <= 0xffffffff ? fromInteger(value, isShort) : undefined;
  }
  const order = /argb/i.test(call) ? 'alpha red green blue' : 'red green blue alpha';
  const names = parts.map(
    ({ label }, at) => label?.replace(/^displayp3|^srgb/, '') ?? order.split(' ')[at],
  );
  const isSwift = parts.some(({ label }) => label) && inside.includes(':');
  const channel = (name: string) => {
    const part = parts[names.indexOf(name)];
    const isFraction = isSwift || part?.isFraction || (name === 'alpha' && call.includes('RGBO'));
    return part && part.value / (isFraction ? 1 : 255);
  };
  const rgb = mapTriple(
    [0, 1, 2],
    (at) => channel(['red', 'green', 'blue'][at] ?? '') ?? channel('white') ?? Number.NaN,
  );
  const alpha = channel('alpha') ?? channel('opacity') ?? 1;
  if (![...rgb, alpha].every((value) => value >= 0 && value <= 1)) return undefined;
  return cssFromObject({
    colorSpace: /displayP3/.test(inside) ? 'display-p3' : 'srgb',
    components: rgb,
    alpha,
  });
}
