import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anySettings, seeded } from '../../testing/arbitraries.ts';
import { MATERIAL_ROLES } from '../roles.ts';
import { LONGEST_SAFE_LINK, isThemeLink, readLink, shortHexAtEnd, writeLink } from './link.ts';
import { checkSettings } from './restore.ts';
import { isDefault, SETTING_KEYS } from './schema.ts';
import { readThemeRecord, writeThemeFile } from './theme-file.ts';

const whole = (settings) => ({ settings, problems: [], newer: false });
const messagesOf = (link) => readLink(link).problems.map(({ message }) => message);

test('a link is readable and leaves defaults out', () => {
  const settings = checkSettings({ primary: '#6750A4', style: 'vibrant', spec: '2025' });
  expect(writeLink(settings)).toBe('v=1&primary=6750a4&style=vibrant&spec=2025');
});

test('every setting survives a link, a browser’s address bar and a file', () => {
  const varied = new Set();
  const property = fc.property(anySettings, (settings) => {
    for (const key of SETTING_KEYS) if (!isDefault(settings, key)) varied.add(key);
    const link = writeLink(settings);
    const address = new URL(`https://example.com/tools/tonewright/?a=b#${link}`);
    expect(address.hash).toBe(`#${link}`);
    expect(readLink(address.href)).toEqual(whole(settings));
    expect(readThemeRecord(JSON.parse(writeThemeFile(settings)))).toEqual(whole(settings));
  });
  fc.assert(property, seeded(300));
  expect([...varied].toSorted()).toEqual(SETTING_KEYS.toSorted());
});

test.each([
  ['encoded whole', (link) => `https://example.com/#${encodeURIComponent(link)}`],
  ['encoded with its #', (link) => encodeURIComponent(`https://example.com/#${link}`)],
  ['encoded twice', (link) => `#${encodeURIComponent(encodeURIComponent(link))}`],
  ['with its percent signs encoded', (link) => encodeURI(`https://example.com/#${link}`)],
  ['rebuilt as a query', (link) => `#${new URLSearchParams(link)}`],
  ['escaped as HTML', (link) => `#${link.replaceAll('&', '&amp;')}`],
  ['in angle brackets', (link) => `<https://example.com/#${link}>`],
  ['wrapped over lines', (link) => `https://example.com/#${link}`.replace(/.{40}/g, '$&\r\n')],
  ['with a tracking mark', (link) => `#${link}&utm_source=chat`],
])('a link %s opens whole', (_, mangle) => {
  const settings = checkSettings({
    name: 'Café & Größe (2)',
    primary: 'oklch(60% 0.2 250)',
    custom: [{ name: 'A, B: C', color: 'rgb(1, 2, 3)', treatment: 'exact' }],
    lightPins: [{ role: 'onPrimary', palette: 'neutral', tone: 12.5 }],
  });
  expect(isThemeLink(mangle(writeLink(settings)))).toBe(true);
  expect(readLink(mangle(writeLink(settings)))).toEqual(whole(settings));
});

test.each([
  ['primary=6750a4', '#6750a4'],
  ['primary=#6750a4&style=vibrant', '#6750a4'],
  ['#primary=%236750A4', '#6750a4'],
  ['#primary=rebeccapurple', 'rebeccapurple'],
  ['#primary=hsl(20%2090%%2050%)', 'hsl(20 90% 50%)'],
  ['#primary=oklch(0.6+0.2+250)', 'oklch(0.6 0.2 250)'],
])('the hand-written link %s is read', (link, primary) => {
  expect(readLink(link)).toMatchObject({ settings: { primary }, problems: [] });
});

describe('a faulty link opens what it can and names the rest', () => {
  test.each([
    ['secondary=zzz', '“secondary”. “zzz” is not a colour'],
    ['style=vibrnt', '“style”. It must be one of brand, tonal-spot'],
    ['contrast=3', '“contrast”. It must be a number from -1 to 1'],
    ['contrast=', '“contrast”'],
    ['exact=maybe', '“exact”'],
    ['stlye=vibrant', '“stlye”. This version has no such setting'],
    ['__proto__=1', '“__proto__”'],
    ['chroma=__proto__:3', '“chroma”. Entry 1'],
    ['lightPins=constructor:ff0000', 'no role “constructor”'],
    ['darkPins=primary:gone@40', 'no palette “gone”'],
    ['lightPins=primary:@secondary&lightHighPins=secondary:@primary', 'in a circle'],
    ['v=x', '“v”'],
    ['styl', 'cut short'],
  ])('%s', (fault, message) => {
    const link = `#primary=ff0000&${fault}`;
    expect(readLink(link).settings.primary).toBe('#ff0000');
    expect(messagesOf(link)).toEqual([expect.stringContaining(message)]);
  });

  test('one bad entry of a list costs that entry alone', () => {
    const { settings, problems } = readLink('#custom=A:ff0000,B:nope,C:00ff00');
    expect(settings.custom.map(({ name }) => name)).toEqual(['A', 'C']);
    expect(problems[0].message).toContain('Entry 2');
  });

  test('a short hex at the end is read, and can be pointed out as perhaps a cut one', () => {
    expect(readLink('#v=1&primary=f57')).toMatchObject({
      settings: { primary: '#ff5577' },
      problems: [],
    });
    const ownLink = writeLink(checkSettings({ primary: '#f008' }));
    const links = ['#v=1&primary=6750', '#v=1&custom=A:675', '#primary=f57', ownLink];
    expect(links.map(shortHexAtEnd)).toEqual(['6750', '675', undefined, undefined]);
  });

  test('cut anywhere, it never throws', () => {
    const property = fc.property(anySettings, fc.nat(), (settings, cut) => {
      const link = writeLink(settings);
      const read = readLink(link.slice(0, cut % link.length)).settings;
      expect(checkSettings(read)).toEqual(read);
    });
    fc.assert(property, seeded(200));
  });

  test('a newer version is flagged', () => {
    expect(readLink('#v=2&primary=ff0000')).toMatchObject({
      newer: true,
      settings: { primary: '#ff0000' },
    });
  });

  test('an endless one is refused', () => {
    expect(messagesOf(`#name=${'x'.repeat(300_000)}`)).toEqual([
      expect.stringContaining('longer than'),
    ]);
  });
});

test('a heavily edited theme fits in a link that travels safely', () => {
  const pins = MATERIAL_ROLES.slice(0, 22).map((role) => ({ role, color: '#123456' }));
  const settings = checkSettings({
    ...Object.fromEntries(
      [
        'secondary',
        'tertiary',
        'error',
        'neutral',
        'neutralVariant',
        'darkPrimary',
        'success',
        'warning',
      ].map((key) => [key, '#abcdef']),
    ),
    name: 'Northern Rail 2027 rebrand',
    style: 'flex-vivid-background',
    exact: true,
    modifiers: ['grey-surfaces', 'bw-on-accents'],
    lightBlend: 12,
    darkBlend: 20,
    radius: 6,
    headingFont: 'Space Grotesk',
    custom: Array.from({ length: 8 }, (_, n) => ({
      name: `Product line ${n}`,
      color: '#abcdef',
      treatment: 'harmonised',
    })),
    scales: [
      {
        name: 'Brand',
        steps: Array.from({ length: 11 }, (_, n) => ({ label: n * 100, color: '#abcdef' })),
      },
    ],
    lightPins: pins,
    darkPins: pins,
  });
  expect(`https://example.com/tonewright/#${writeLink(settings)}`.length).toBeLessThan(
    LONGEST_SAFE_LINK,
  );
});
