import { isOneOf } from '../../lib/records.ts';
import { numberFromLink } from './field.ts';
import { checkSettings, restoreSettings, type Restored } from './restore.ts';
import {
  changedKeys,
  fieldOf,
  FORMAT_VERSION,
  SETTING_KEYS,
  type ThemeSettings,
} from './schema.ts';

/** Chat programs and mail clients cut links somewhere past this length. */
export const LONGEST_SAFE_LINK = 2000;

const LONGEST_READ_LINK = 200_000;

const percentEncode = (mark: string) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;

/** Keeps `,:@` readable, and hides the marks that chat programs take for a link's end. */
const encode = (text: string) =>
  encodeURIComponent(text)
    .replace(/%2C|%3A|%40/g, decodeURIComponent)
    .replace(/[()!'*]|[.,:]$/g, percentEncode)
    // Keeps a real percent sign before hex digits from looking like double encoding.
    .replace(/(?<=%25)[\da-f]/gi, percentEncode)
    .replaceAll('%20', '+');

/** The fragment for a theme, without the `#`. */
export function writeLink(settings: ThemeSettings): string {
  const pairs = changedKeys(settings).map(
    (key) => `${key}=${encode(fieldOf(key).toLink(settings[key]))}`,
  );
  return [`v=${FORMAT_VERSION}`, ...pairs].join('&');
}

/** `writeLink` for settings from outside, which may be partial or wrong. */
export const checkedLink = (settings: Partial<ThemeSettings>): string =>
  writeLink(checkSettings(settings));

/** Decodes what is validly percent-encoded, and leaves the rest, such as `50%`, as it stands. */
const decode = (text: string) =>
  text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    const bytes = run.split('%').slice(1);
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => Number.parseInt(byte, 16)));
  });

/** The fragment of a link, with what mail and chat programs do to it undone. */
function fragmentOf(link: string): string {
  let text = link
    .trim()
    .replace(/^<(.*)>$/s, '$1')
    .replace(/[\r\n]/g, '');
  for (let layer = 0; layer < 3 && /%(?:25)*3D/i.test(text); layer++) {
    if (/(?:^|[#&])\w+=/.test(text)) break;
    text = decode(text);
  }
  // Percent signs that were encoded in their turn: `%25C3%25A9` for `é`.
  if (/%25[\da-f]{2}/i.test(text) && !/%(?!25)/.test(text)) text = text.replaceAll('%25', '%');
  const bare = /^\w+=/.test(text);
  return (bare ? text : text.slice(text.indexOf('#') + 1)).replace(/&(?:amp;)+/gi, '&');
}

/** True if a text is a link or fragment that holds at least one setting. */
export function isThemeLink(text: string): boolean {
  const fragment = fragmentOf(text.slice(0, LONGEST_READ_LINK));
  const keys = fragment.split('&').map((pair) => /^(\w+)=/.exec(pair)?.[1]);
  return keys.some((key) => key === 'v' || isOneOf(SETTING_KEYS, key));
}

/** Marks that analytics tools add to any link. */
const TRACKING_KEY = /^(?:utm_\w+|fbclid|gclid)$/;

const ENDS_IN_CUT_COLOR =
  /^v=.*&(?:(?:dark)?(?:primary|secondary|tertiary|error|neutral(?:variant)?)=|(?:success|warning|info|lightPage|darkPage)=|(?:custom|\w+Pins)=[^&]*:)([\da-f]{3,4})$/i;

/** The short hex that a link ends in. It is valid, but the app writes none, so it may be a cut one. */
export const shortHexAtEnd = (link: string): string | undefined =>
  ENDS_IN_CUT_COLOR.exec(fragmentOf(link))?.[1];

/** Reads a whole address or a bare fragment. Whatever cannot be read is listed, not thrown. */
export function readLink(link: string): Restored {
  if (link.length > LONGEST_READ_LINK) {
    const message = `The link is longer than ${LONGEST_READ_LINK.toLocaleString('en')} characters.`;
    return { ...restoreSettings({}), problems: [{ key: 'link', message }] };
  }
  const values = new Map<string, unknown>();
  const cutKeys: string[] = [];
  let version = 1;
  for (const pair of fragmentOf(link).split('&').filter(Boolean)) {
    const equals = pair.indexOf('=');
    const key = decode(equals < 0 ? pair : pair.slice(0, equals));
    const text = decode(pair.slice(equals + 1).replaceAll('+', ' '));
    if (equals < 0) cutKeys.push(key);
    else if (key === 'v') version = numberFromLink(text);
    else if (isOneOf(SETTING_KEYS, key)) values.set(key, fieldOf(key).fromLink(text));
    else if (!TRACKING_KEY.test(key)) values.set(key, text);
  }
  const restored = restoreSettings(Object.fromEntries(values), version);
  for (const key of cutKeys) {
    const message = `“${key.slice(0, 40)}” has no value: the link may have been cut short.`;
    restored.problems.push({ key, message });
  }
  return restored;
}
