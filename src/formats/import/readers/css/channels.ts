// Tailwind 3 and daisyUI keep bare channels, and put the function round them where they are used.

const NUMBER = String.raw`-?[\d.]+`;
const ALPHA = String.raw`(?: ?[/,] ?[\d.]+%?)?`;
const BARE_HSL = new RegExp(`^${NUMBER}(?:deg)?,? ?${NUMBER}%,? ?${NUMBER}%${ALPHA}$`, 'i');
const BARE_NUMBERS = new RegExp(`^${NUMBER}%?(?:(?:, ?| )${NUMBER}){2}${ALPHA}$`);
const BYTES = /^\d+,? ?\d+,? ?\d+(?![\d.])/;
/** No commas, a lightness up to 1 or in percent, and a chroma under 1. */
const FITS_OKLCH = /^(?:[\d.]+%|0|0?\.\d+|1(?:\.0+)?) (?:0|0?\.\d+) /;
const USE = /\b(rgb|(?:ok)?l(?:ab|ch))a?\( ?var\( ?(--[^\s,()]+)/gi;

/** Gives a variable's bare channels their function, and any other value back as it is. */
export function createChannelReader(variables: readonly { text: string }[], isDaisyui4: boolean) {
  const uses = variables.flatMap(({ text }) => [...text.matchAll(USE)]);
  const usedIn = new Map(uses.map(([, call = '', name]) => [name, call.toLowerCase()]));
  const usesOklch = isDaisyui4 || [...usedIn.values()].includes('oklch');

  function guessFunction(name: string, text: string): string {
    if (usesOklch && FITS_OKLCH.test(text) && !/rgb/i.test(name)) return 'oklch';
    return BYTES.test(text) ? 'rgb' : '';
  }

  return (name: string, text: string): string => {
    if (text.length > 60) return text;
    if (BARE_HSL.test(text)) return `hsl(${text})`;
    if (!BARE_NUMBERS.test(text)) return text;
    return `${usedIn.get(name) ?? guessFunction(name, text)}(${text})`;
  };
}
