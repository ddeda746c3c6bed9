import { expect, test } from 'vitest';
import { buildTheme, exportTheme, readTheme, writeLink } from '../../../../index.ts';
import { hexesOf } from '../../../../testing/colors.ts';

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
  ['Tokens Studio', () => exported('tokens-studio')],
  ['SCSS', () => exported('scss')],
  ['CSS without its comment', () => exported('css').replace(/\/\*.*?\*\//, '')],
])('%s has no settings in it, and still gives the same colours', (_, content) => {
  const { schemes } = buildTheme(readTheme(content()));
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
