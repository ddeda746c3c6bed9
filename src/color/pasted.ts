const NUMBER = String.raw`(\d{1,3}(?:\.\d+)?)`;
const GAP = String.raw`(?:\s*,\s*|\s+)`;
const BARE_CHANNELS = new RegExp(
  String.raw`^\(?${NUMBER}${GAP}${NUMBER}${GAP}${NUMBER}(?:(?:${GAP}|\s*/\s*)([\d.]+%?))?\)?$`,
);
const BARE_HSL = new RegExp(String.raw`^${NUMBER}(?:deg)?${GAP}${NUMBER}%${GAP}${NUMBER}%$`);
const PROGRAM_LITERAL = /^(?:(?:const\s+)?color\s*\(\s*)?0x([\da-f]{2})?([\da-f]{6})\s*\)?$/;
const WRAPPING = /^[\s"'`“”‘’]+|[\s"'`“”‘’;,]+$/g;

/** Turns what people copy from code, design tools and chat into CSS. It does not validate. */
export function cssFromPasted(pasted: string): string {
  const text = pasted
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(WRAPPING, '')
    .replace(/\s*!important$/i, '')
    .replace(/\s+/g, ' ')
    .toLowerCase();

  const digits = /^#? ?([\da-f]+)$/.exec(text)?.[1];
  if (digits) return `#${digits}`;

  // Flutter, Compose and Android put alpha first.
  const literal = PROGRAM_LITERAL.exec(text);
  if (literal) return `#${literal[2]}${literal[1] === 'ff' ? '' : (literal[1] ?? '')}`;

  const channels = BARE_CHANNELS.exec(text);
  if (channels) {
    const rgb = channels.slice(1, 4);
    if (rgb.some((channel) => Number(channel) > 255)) return text;
    const fractions = rgb.every((c) => Number(c) <= 1) && rgb.some((c) => c.includes('.'));
    const body = `${rgb.join(' ')}${channels[4] ? ` / ${channels[4]}` : ''}`;
    return fractions ? `color(srgb ${body})` : `rgb(${body})`;
  }

  const hsl = BARE_HSL.exec(text);
  if (hsl) return `hsl(${hsl[1]} ${hsl[2]}% ${hsl[3]}%)`;

  return /^[a-z _-]+$/.test(text) ? text.replace(/[ _-]/g, '') : text.replace(' (', '(');
}

/** True for a mix, a relative colour or a function inside another, which `parseAnyColor` reads. */
export const isComputed = (text: string): boolean =>
  /(?:color-mix|contrast-color) ?\(|\(\s{0,20}from\s|\([^()]*\(/i.test(text);
