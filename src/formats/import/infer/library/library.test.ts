import Color from 'colorjs.io';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { anyHex, seeded } from '../../../../testing/arbitraries.ts';
import { importOne } from '../../../../testing/importing.ts';
import { MISREAD } from '../../../../testing/misread.ts';
import { buildTheme } from '../../../../theme/engine/build.ts';
import { leftBehind, released, withKept } from '../../../../theme/settings/imported/release.ts';
import { SLOT_ROLES } from '../../../../theme/settings/kept-roles.ts';
import { writeLink } from '../../../../theme/settings/link.ts';
import { exportTheme } from '../../../export/export-theme.ts';
import { checkLibrary } from '../../../export/libraries/check.ts';
import { readTheme } from '../../read-theme.ts';

/** In through the importer, along a link, and out again. */
const exportedBack = (css, format) =>
  exportTheme(buildTheme(readTheme(writeLink(importOne(css).settings))), format)[0].content;

/** The variables of the rules that `pick` chooses, by postcss alone. */
function variablesIn(css, pick) {
  const rules = postcss.parse(css).nodes.filter(pick);
  return Object.fromEntries(
    rules.flatMap(({ nodes }) => nodes.map(({ prop, value }) => [prop, value])),
  );
}
const rule = (selector) => (node) => node.selector === selector;
const plugin = (mode) => (node) =>
  node.name === 'plugin' && String(node).includes(`color-scheme: ${mode}`);

const share = fc.integer({ min: 0, max: 100 });
const anyColor = fc.oneof(
  anyHex,
  fc
    .tuple(share, fc.integer({ min: 0, max: 30 }), fc.nat(359))
    .map(([l, c, h]) => `oklch(${l / 100} ${c / 100} ${h})`),
  fc.tuple(fc.nat(359), share, share, share).map(([h, s, l, a]) => `hsl(${h} ${s}% ${l}% / ${a}%)`),
);
const anyVariables = (names) =>
  fc.record(Object.fromEntries(names.map((name) => [`--${name}`, anyColor])));
const printed = (variables) =>
  Object.entries(variables)
    .map(([name, value]) => `${name}: ${value};`)
    .join('\n');

test('any shadcn theme comes back unchanged, with slots that are not shadcn’s', () => {
  const mode = anyVariables([
    ...Object.keys(SLOT_ROLES.shadcn),
    'chart-1',
    'chart-9',
    'warning',
    'brandMist',
  ]);
  fc.assert(
    fc.property(mode, mode, (light, dark) => {
      const css = exportedBack(`:root { ${printed(light)} } .dark { ${printed(dark)} }`, 'shadcn');
      expect(variablesIn(css, rule(':root'))).toMatchObject(light);
      expect(variablesIn(css, rule('.dark'))).toMatchObject(dark);
    }),
    seeded(12),
  );
});

test('any daisyUI theme comes back unchanged, under its own names', () => {
  const mode = anyVariables(
    [...Object.keys(SLOT_ROLES.daisyui), 'base-400'].map((slot) => `color-${slot}`),
  );
  const layout = {
    '--radius-box': '0.3rem',
    '--radius-field': '2rem',
    '--border': '2px',
    '--depth': '1',
  };
  fc.assert(
    fc.property(mode, mode, (day, night) => {
      const light = { name: '"day"', default: 'true', 'color-scheme': 'light', ...day, ...layout };
      const dark = {
        name: '"night"',
        prefersdark: 'true',
        'color-scheme': 'dark',
        ...night,
        ...layout,
        '--depth': '0',
      };
      const css = exportedBack(
        [light, dark].map((each) => `@plugin "daisyui/theme" { ${printed(each)} }`).join('\n'),
        'daisyui',
      );
      expect(variablesIn(css, plugin('light'))).toMatchObject(light);
      expect(variablesIn(css, plugin('dark'))).toMatchObject(dark);
    }),
    seeded(12),
  );
});

test('each colour of Bootstrap’s own sheet comes back unchanged', () => {
  const stock = readFileSync(
    new URL('../../../../../node_modules/bootstrap/dist/css/bootstrap.css', import.meta.url),
    'utf8',
  );
  const css = exportedBack(stock, 'bootstrap');
  const rgba = (value) => new Color(value).to('srgb').toString();
  for (const mode of ['light', 'dark']) {
    const inMode = ({ selector = '' }) =>
      new RegExp(`^(?::root,\\s+)?\\[data-bs-theme="?${mode}"?\\]$`).test(selector);
    const colors = Object.entries(variablesIn(stock, inMode)).filter(
      ([name, value]) => /^(?:#|rgba\(\d)/.test(value) && !name.includes('carousel'),
    );
    const back = variablesIn(css, inMode);
    expect(colors.length).toBeGreaterThan(35);
    for (const [name, value] of colors) expect(rgba(back[name]), name).toBe(rgba(value));
  }
});

test('radius, fonts and shadows become settings, and what cannot be kept is listed', () => {
  const css = `:root { --background: #fff; --foreground: #111; --primary: #0b6e99; --primary-foreground: #fff;
      --radius: 0.25rem; --font-sans: Outfit, sans-serif; --shadow-md: 4px 4px 0 0 #000 }
    @theme inline { --color-primary: var(--primary); --font-sans: var(--font-sans) }
    .promo { --background: #ffeecc }`;
  const { settings, reasons } = importOne(css);
  expect(settings).toMatchObject({ radius: 4, bodyFont: 'Outfit', shadows: 'crisp' });
  expect(Object.keys(reasons)).toEqual(['background (.promo)']);
  expect(variablesIn(exportedBack(css, 'shadcn'), rule(':root'))).toMatchObject({
    '--radius': '0.25rem',
    '--shadow-md': '4px 4px 0 0 #000',
  });
  expect(() => readTheme(css.replace('#111', 'var(--ink)'))).toThrow('“--ink”, which is missing');
});

describe('a cream and navy shadcn theme', () => {
  const css = MISREAD['shadcn-cream.css'];
  const settings = readTheme(css);
  const rolesOf = (each, mode) =>
    Object.fromEntries(
      Object.entries(buildTheme(each).schemes[mode].roles).map(([role, { hex }]) => [role, hex]),
    );

  test('shows in the previews, and is exported with the same values', () => {
    expect(rolesOf(settings, 'light')).toMatchObject({
      background: '#f6efe0',
      surface: '#fffaf0',
      onSurface: '#3b2f22',
      outlineVariant: '#d9cdb2',
      chart2: '#e8a33d',
    });
    expect(rolesOf(settings, 'dark')).toMatchObject({
      background: '#24283b',
      surface: '#2e334d',
      primary: '#6fcf97',
      onPrimary: '#0b2416',
    });
    for (const selector of [':root', '.dark']) {
      expect(variablesIn(exportedBack(css, 'shadcn'), rule(selector))).toMatchObject(
        variablesIn(css, rule(selector)),
      );
    }
  });

  test('is audited as it ships, and the previews follow a repair', () => {
    const { failures, repair } = checkLibrary(buildTheme(settings), 'shadcn');
    // Its dark rule has no --card-foreground, so the light one's brown lands on a navy card.
    expect(failures).toContainEqual(
      expect.objectContaining({ mode: 'dark', colors: ['#3b2f22', '#2e334d'] }),
    );
    const repaired = withKept(settings, repair.kept);
    const input = repair.moves.find(({ mode, slot }) => mode === 'light' && slot === 'input');
    expect(rolesOf(repaired, 'light').outline).toBe(input.to);
    expect(leftBehind(repaired).slots).toEqual([]);
  });

  test('a new primary leaves its own values behind, and releasing them spares the rest', () => {
    expect(leftBehind(settings).slots).toEqual([]);
    const changed = { ...settings, primary: '#7c3aed' };
    const { keys, slots } = leftBehind(changed);
    expect(keys).toEqual(['primary']);
    expect([...new Set(slots.map(({ slot }) => slot))]).toEqual([
      'primary',
      'primary-foreground',
      'ring',
      'chart-1',
    ]);
    const after = released(changed, slots);
    expect([after.darkPrimary, leftBehind(after).slots]).toEqual([null, []]);
    const [{ content }] = exportTheme(buildTheme(after), 'shadcn', { notation: 'hex' });
    expect(variablesIn(content, rule(':root'))).toMatchObject({
      '--primary': '#7c3aed',
      '--ring': '#7c3aed',
      '--card': '#fffaf0',
    });
  });

  test('a dark seed follows its kept value, also where it had none', () => {
    const isDarkAccent = ({ mode, slot }) => mode === 'dark' && slot === 'secondary';
    const kept = settings.kept.map((each) =>
      isDarkAccent(each) ? { ...each, value: '#ffaa00' } : each,
    );
    expect([settings.darkSecondary, withKept(settings, kept).darkSecondary]).toEqual([
      null,
      '#ffaa00',
    ]);
    expect(withKept(withKept(settings, kept), settings.kept)).toEqual(settings);
  });

  test('releasing all leaves no kept value and no pin', () => {
    expect(released(settings, settings.kept)).toMatchObject({
      kept: [],
      lightPins: [],
      darkPins: [],
      primary: '#2f6f4f',
    });
  });
});

const DAISY = `--color-base-100: #ffffff; --color-base-content: #111111;
  --color-primary: #0b6e99; --color-primary-content: #ffffff;`;

test.each(['my-theme', 'acme-light', 'Light'])('a long selector keeps the name %s', (name) => {
  const selector = `:root:has(input.theme-controller[value=${name}]:checked), [data-theme="${name}"]`;
  const css = exportedBack(`${selector} { ${DAISY} }`, 'daisyui');
  expect(variablesIn(css, plugin('light')).name).toBe(`"${name}"`);
});

test('a daisyUI theme’s own variables keep their names, or are listed', () => {
  const own = {
    '--sidebar-bg': '#f0f0f0',
    '--navHeight': '4rem',
    '--color-brandMist': '#abcdef',
    '--color-border': '#cccccc',
    '--border': '2px',
  };
  const css = `@plugin "daisyui/theme" { ${DAISY} ${printed(own)} --primary: red; --card-border: red }`;
  const back = variablesIn(exportedBack(css, 'daisyui'), plugin('light'));
  expect(back).toMatchObject({ ...own, '--color-primary': '#0b6e99' });
  expect(Object.keys(importOne(css).reasons)).toEqual([
    'primary (Theme 1)',
    'card-border (Theme 1)',
  ]);
});

test('a colour that is added to daisyUI 4’s object becomes one of Tailwind’s', () => {
  const acme = { primary: '#0b6e99', 'base-100': '#ffffff', mist: '#abcdef', '--veil': '#123456' };
  const css = exportedBack(JSON.stringify({ daisyui: { themes: [{ acme }] } }), 'daisyui');
  expect(variablesIn(css, plugin('light'))).toMatchObject({
    '--color-mist': '#abcdef',
    '--veil': '#123456',
  });
});

test('Bootstrap’s channels are copies only of its own colours', () => {
  const css = `:root { --bs-primary: #0b6e99; --bs-primary-rgb: 11, 110, 153; --bs-danger: #d32f2f;
    --bs-brand-rgb: 255, 90, 31; --bs-navHeight: 4rem }`;
  expect(Object.keys(importOne(css).reasons)).toEqual(['bs-brand-rgb']);
  expect(exportedBack(css, 'bootstrap')).toContain('--bs-navHeight: 4rem;');
});

describe.each([
  [
    'a shadcn theme',
    `:root { --background: 0 0% 100%; --foreground: 0 0% 5%; --primary: 200 87% 32%; --primary-foreground: 0 0% 100% }`,
  ],
  ['an edited export', exportTheme(buildTheme({}), 'shadcn', { tailwindVersion: '3' })[0].content],
])('bare channels in %s', (_, start) => {
  const css = `${start} :root { --brand-rgb: 255, 90, 31; --glow: 255 90 31; --shadow-color: 220 3% 15%; --mist: 20 90% 50% }`;

  test.each([
    ['3', '20 90% 50%'],
    ['4', 'hsl(20 90% 50%)'],
  ])('never change their meaning in Tailwind %s', (tailwindVersion, mist) => {
    const { settings, reasons } = importOne(css);
    const theme = buildTheme(readTheme(writeLink(settings)));
    const [{ content }] = exportTheme(theme, 'shadcn', { tailwindVersion });
    const back = variablesIn(content, rule(':root'));
    expect(back).toMatchObject({ '--shadow-color': '220 3% 15%', '--mist': mist });
    expect(back).toMatchObject({ '--brand-rgb': '255, 90, 31', '--glow': '255 90 31' });
    expect(reasons).toEqual({});
  });
});

test('an edit to a custom colour of a daisyUI export reaches its slot', () => {
  const [{ content }] = exportTheme(
    buildTheme(readTheme('primary=0b6e99&custom=Coral:ff7f50')),
    'daisyui',
  );
  const { settings } = importOne(content.replace(/(--color-custom-coral: )[^;]+/, '$1#123456'));
  expect(settings.kept).toContainEqual(
    expect.objectContaining({ slot: 'custom-coral', value: '#123456' }),
  );
});
