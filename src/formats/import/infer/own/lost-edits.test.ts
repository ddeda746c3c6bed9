import { expect, test } from 'vitest';
import { buildTheme, exportTheme, readTheme, writeLink } from '../../../../index.ts';
import { hexesOf } from '../../../../testing/colors.ts';
import { awkwardTheme } from '../../../../testing/export-themes.ts';
import { importNamed, importOne } from '../../../../testing/importing.ts';

const theme = buildTheme(readTheme('primary=6750a4&custom=Hot+sale:e6007e'));
const exported = (format) => exportTheme(theme, format)[0].content;

test.each([
  ['css', '--md-sys-color-primary: #65558f', '--md-sys-color-primary: var(--brand)', '--brand'],
  ['css', '--md-sys-color-primary: #65558f', '--md-sys-color-primary: #65558f20', 'transparency'],
  ['dtcg', '{palette.primary.40}', '{palette.gone.40}', 'palette.gone.40'],
  ['material-json', '"seed": "#6750A4"', '"seed": "#FF0000"', 'This edit is not kept'],
])('an edit to %s that cannot be kept is an error: %s to %s', (format, from, to, cause) => {
  expect(exported(format)).toContain(from);
  expect(() => readTheme(exported(format).replace(from, to))).toThrow(cause);
});

test.each([
  ['tokens-studio', 'app.tonewright'],
  ['scss', 'tonewright:'],
  ['css', 'tonewright:'],
])('%s without its settings still gives the same colours', (format, marker) => {
  const { schemes } = buildTheme(readTheme(exported(format).replace(marker, 'note')));
  for (const mode of ['light', 'dark']) {
    const { primary, surface, hotSale, onHotSaleContainer, success } = hexesOf(theme.schemes[mode]);
    expect(hexesOf(schemes[mode])).toMatchObject({
      primary,
      surface,
      hotSale,
      onHotSaleContainer,
      success,
    });
  }
});

const withGradient = buildTheme({
  ...theme.settings,
  gradients: awkwardTheme.settings.gradients.slice(0, 1),
});

test.each([
  ['dtcg', /("gradient": [^]*?"position": )0/, '$10.2', 'change the gradient'],
  ['dtcg', /("fontWeight": )400/, '$1800', 'the fonts and the type scale'],
  ['tailwind', /(--color-primary-500: )[^;]+/, '$1red', 'the steps of a colour'],
  ['tailwind', /(--text-body-large: )[^;]+/, '$13rem', 'the fonts and the type scale'],
  ['css', /(--md-sys-spacing-4: )[^;]+/, '$13rem', 'the settings in the file'],
  ['flutter', /(double extraLarge = )[\d.]+/, '$13', 'it follows the radius'],
  ['mui', /(divider: ['"])[^'"]+/, '$1#ff0000', 'the settings in the file'],
])(
  'an edit to %s that is not taken is listed, and nothing else is: %s',
  (format, from, to, why) => {
    const [{ content }] = exportTheme(withGradient, format);
    const { settings, skipped } = importOne(content.replace(from, to));
    expect(skipped).toEqual([{ name: expect.any(String), reason: expect.stringContaining(why) }]);
    expect(settings).toEqual(withGradient.settings);
  },
);

test.each([
  'scss',
  'tokens-studio',
  'flutter',
  'compose',
  'android',
  'xcode',
  'daisyui',
  'angular-material',
])('a role that was edited in %s comes back as a pin', (format) => {
  const pinned = buildTheme({ darkPins: [{ role: 'tertiary', color: '#abcdef' }] });
  // Not where the file carries its settings.
  const digits = /(?<!tertiary:|"color": "#)abcdef/i;
  const files = exportTheme(pinned, format).map(({ name, content }) => [
    name,
    name.includes('themeTertiary.')
      ? content.replace(/("appearances"[^]*?"red" ?: ")[^"]+/, (_, start) => `${start}0x12`)
      : content.replace(digits, '12ffee'),
  ]);
  const { settings, skipped } = importNamed(Object.fromEntries(files));
  expect(settings.darkPins).toContainEqual({
    role: 'tertiary',
    color: expect.stringMatching(/^#12/),
  });
  expect(skipped).toEqual([]);
});

test('bare settings are not taken for one colour', () => {
  expect(() => readTheme('{ "primary": "#ff0000", "style": "vibrant" }')).toThrow(
    '"tonewright": 1',
  );
});

test('writeLink fills in and checks settings as buildTheme does', () => {
  expect(writeLink({ primary: 'F00' })).toBe('v=1&primary=ff0000');
  expect(() => writeLink({ style: 'plaid' })).toThrow('“style”');
});

test('a Tokens Studio theme finds its sets however their status is spelt', () => {
  const clean = exported('tokens-studio');
  const retyped = clean.replaceAll('"enabled"', '" Enabled"').replaceAll('"source"', '"SOURCE"');
  expect(retyped).not.toBe(clean);
  expect(readTheme(retyped)).toEqual(readTheme(clean));
});

test.each([
  ['shadcn', '@media print', '--primary: #000000; --background: #ffffff; --radius: 0px'],
  ['bootstrap', '@media (max-width: 30em)', '--bs-primary: #000000'],
  ['daisyui', '@media (forced-colors: active)', '--color-primary: #000000'],
  ['css', '@media print', '--md-sys-color-primary: #000; --md-sys-shape-corner-medium: 0px'],
  ['css', '@media print and (prefers-color-scheme: dark)', '--md-sys-color-primary: #000'],
])('what is added to %s under %s is listed, and is no edit', (format, condition, variables) => {
  const text = `${exported(format)}\n${condition} { :root { ${variables} } }`;
  const { settings, skipped } = importOne(text);
  expect(settings).toEqual(theme.settings);
  expect(skipped.map(({ reason }) => reason)).toEqual(
    variables.split(';').map(() => expect.stringContaining('print or one kind of screen')),
  );
  expect(readTheme(text)).toEqual(theme.settings);
});

test.each(['@media screen', '@media (color-gamut: p3)', '@supports (color: lab(0% 0 0))'])(
  'an edit under %s is taken',
  (condition) => {
    const text = `${exported('shadcn')}\n${condition} { :root { --primary: #123456 } }`;
    expect(buildTheme(readTheme(text)).schemes.light.roles.primary.hex).toBe('#123456');
  },
);

test('print colours do not replace the roles of a file without settings', () => {
  const print = '@media print { :root { --md-sys-color-primary: #000 } }';
  const { settings, reasons } = importOne(exported('css').replace('tonewright:', 'note') + print);
  expect(buildTheme(settings).schemes.light.roles.primary.hex).toBe('#65558f');
  expect(reasons).toHaveProperty(['md-sys-color-primary (@media print :root)']);
});
