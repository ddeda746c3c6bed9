import { LimitError, LIMITS } from './catalog.ts';

export interface Decoded {
  text: string;
  /** Why the text may not be what its author wrote. */
  doubt?: string;
}

export const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

/** Windows-1252 from 0x80 to 0x9f, where some releases of Node give control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const decodeWestern = (bytes: Uint8Array) =>
  new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (mark) => WINDOWS_1252.charAt(mark.charCodeAt(0) - 0x80));

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = view.getUint32(index * 4, littleEndian);
    return point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point);
  }).join('');
}

/** By the byte-order mark, or by the zero that UTF-16 puts beside every ASCII character. */
function utf16Order(bytes: Uint8Array): string | null {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = (side: number) => head.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) <= head.length / 4) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

const DECLARED_ENCODING = /^(?:@charset |<\?xml [^>]{0,40}encoding=)["']([\w-]{1,30})["']/i;

/** Text as editors and shells save it. */
export function decodeText(bytes: Uint8Array): Decoded {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0])) return { text: decodeUtf32(bytes, true) };
  if (startsWith(bytes, [0, 0, 0xfe, 0xff])) return { text: decodeUtf32(bytes, false) };
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  const utf8 = decodeStrictly(bytes, 'utf-8');
  if (utf8 !== null) return { text: utf8 };
  const western = decodeWestern(startsWith(bytes, [0xef, 0xbb, 0xbf]) ? bytes.subarray(3) : bytes);
  const charset = DECLARED_ENCODING.exec(western)?.[1];
  const declared = charset ? decodeStrictly(bytes, charset) : null;
  if (declared !== null) return { text: declared };
  const patchy = new TextDecoder().decode(bytes);
  const marks = patchy.slice(0, 100_000).replace(/\p{ASCII}+/gu, '');
  const isMostlyUtf8 = marks.replaceAll('\ufffd', '').length > marks.length / 2;
  if (isMostlyUtf8) return { text: patchy, doubt: 'has bytes that are not UTF-8' };
  return { text: western, doubt: 'is not Unicode and was read as Windows-1252' };
}

/** Undoes what editors, web pages and chat programs add to a text. Lines keep their numbers. */
export function tidyText(text: string): string {
  let end = text.length;
  // Padding, and the end-of-file mark of DOS.
  while (end > 0 && '\0\x1a'.includes(text.charAt(end - 1))) end--;
  return text
    .slice(0, end)
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    .replace(/^[\ufeff\u200b]+/gm, '')
    .replace(/^[ \t\u00a0]+/gm, (indent) => indent.replaceAll('\u00a0', ' '))
    .replace(/^```\w*$/gm, '');
}

const tooDeep = () =>
  new LimitError(`It is nested more than ${LIMITS.depth} levels deep, the limit.`);

export function checkDepth(depth: number): void {
  if (depth > LIMITS.depth) throw tooDeep();
}

/** Runs a library's parser, which has no limit of its own and would run out of stack. */
export function withinDepth<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    // Firefox throws an InternalError, and the others a RangeError.
    const isOverflow = error instanceof Error && /call stack|much recursion/i.test(error.message);
    throw isOverflow ? tooDeep() : error;
  }
}
