// The built package's files, given to the programs that they are for.
import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { build } from 'vite';
import { buildTheme, exportTheme } from '../dist/lib/index.js';
import { AWKWARD_NAMES } from '../src/testing/awkward-names.ts';
import { expect, test } from './support/app.ts';

const theme = buildTheme({
  primary: '#6750a4',
  radius: 6,
  radii: { button: 3 },
  components: { control: 'tertiary' },
  headingFont: `a.b{c} */ </style> "'$\\`,
  bodyFont: 'system-serif',
  custom: [...AWKWARD_NAMES, 'On', 'Light', 't'].map((name) => ({ name, color: '#ff5a1f' })),
  gradients: [
    {
      name: 'class',
      angle: 0,
      space: 'oklch',
      hue: 'shorter',
      easing: 'linear',
      stops: [
        { color: 'red', position: 0 },
        { color: 'blue', position: 100 },
      ],
    },
  ],
});

const rgb = (role, scheme = 'light') => {
  const bytes = Buffer.from(theme.schemes[scheme].roles[role].hex.slice(1), 'hex');
  return `rgb(${bytes.join(', ')})`;
};

const styleOf = (source, options) =>
  `<style>${exportTheme(source, 'css', options)[0].content}</style>`;

const setAttributes = (page, attributes) =>
  page.evaluate((given) => {
    const root = document.documentElement;
    for (const name of root.getAttributeNames()) root.removeAttribute(name);
    for (const [name, value] of Object.entries(given)) root.setAttribute(`data-${name}`, value);
  }, attributes);

for (const options of [
  {},
  { lightDark: true },
  { selector: '#app', prefix: 'x' },
  { selector: '.app', lightDark: true },
]) {
  test(`CSS with ${JSON.stringify(options)} picks the right scheme`, async ({ page }) => {
    const prefix = options.prefix ?? 'md';
    await page.setContent(`${styleOf(theme, options)}
      <style>p { color: var(--${prefix}-sys-color-primary); background: var(--${prefix}-comp-button-color) }</style>
      <div id="app" class="app">
        <p></p>
        <div data-theme="dark"><p></p><div data-theme="light"><p></p></div></div>
        <div data-theme="dark" data-contrast="medium"><p></p></div>
      </div>`);
    const expectSchemes = async (mode, level) => {
      const found = await page
        .locator('p')
        .evaluateAll((all) => all.map(getComputedStyle).map((s) => [s.color, s.backgroundColor]));
      const schemes = [mode + level, `dark${level}`, `light${level}`, 'darkMedium'];
      expect(found).toEqual(schemes.map((id) => [rgb('primary', id), rgb('primary', id)]));
    };
    for (const colorScheme of ['light', 'dark']) {
      for (const [contrast, level] of [
        ['no-preference', ''],
        ['more', 'High'],
      ]) {
        await page.emulateMedia({ colorScheme, contrast });
        await setAttributes(page, {});
        await expectSchemes(colorScheme, level);
        await setAttributes(page, { theme: 'light' });
        await expectSchemes('light', level);
        await setAttributes(page, { theme: 'dark', contrast: 'standard' });
        await expectSchemes('dark', '');
        await setAttributes(page, { contrast: 'medium' });
        await expectSchemes(colorScheme, 'Medium');
        await setAttributes(page, { theme: 'light', contrast: 'high' });
        await expectSchemes('light', 'High');
      }
    }
  });
}

// Each paragraph is dark by its role and by a `dark:` utility, or by neither.
for (const darkClass of [false, true]) {
  test(`Tailwind’s dark: follows the nearest ${darkClass ? 'class' : 'attribute'}`, async ({
    page,
  }) => {
    const [{ content }] = exportTheme(theme, 'tailwind', { darkClass, notation: 'hex' });
    const compiler = await compile(`${content}\n@tailwind utilities;`);
    const nested = ['dark', 'light', 'dark', 'light'].map(
      (mode) =>
        `<div ${darkClass ? 'class' : 'data-theme'}="${mode}"><p class="bg-primary dark:underline"></p>`,
    );
    await page.setContent(
      `<style>${compiler.build(['bg-primary', 'dark:underline'])}</style><p class="bg-primary dark:underline"></p>${nested.join('')}`,
    );
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const found = await page
        .locator('p')
        .evaluateAll((all) =>
          all.map((p) => getComputedStyle(p)).map((s) => [s.backgroundColor, s.textDecorationLine]),
        );
      const modes = [darkClass ? 'light' : colorScheme, 'dark', 'light', 'dark', 'light'];
      expect(found).toEqual(
        modes.map((mode) => [rgb('primary', mode), mode === 'dark' ? 'underline' : 'none']),
      );
    }
  });
}

test('steps and shadows follow a .dark class, with light-dark() too', async ({ page }) => {
  const brand = buildTheme({ style: 'brand', primary: '#3b82f6', shadows: 'crisp' });
  await page.emulateMedia({ colorScheme: 'dark' });
  const painted = async (lightDark) => {
    await page.setContent(`${styleOf(brand, { steps: true, darkClass: true, lightDark })}
      <style>p { color: var(--md-ref-step-neutral-a12); box-shadow: var(--md-sys-elevation-level1) }</style>
      <p></p><p class="dark"></p>`);
    return page
      .locator('p')
      .evaluateAll((all) =>
        all.map((p) => getComputedStyle(p)).map((s) => `${s.color}; ${s.boxShadow}`),
      );
  };
  const [light, dark] = await painted(false);
  expect(light).toMatch(
    /^rgba\(\d?\d, .*; rgba\(0, 0, 0, 0\.\d+\) 0px 1px 1px 0px, rgba\(255, 255, 255, 0\) .* inset$/,
  );
  expect(dark).toMatch(/^rgba\(2\d\d, .*rgba\(255, 255, 255, 0\.\d+\) .* inset$/);
  expect(await painted(true)).toEqual([light, dark]);
});

test('the browser paints every OKLCH role as its hex', async ({ page }) => {
  await page.setContent(styleOf(theme, { notation: 'oklch' }));
  const painted = await page.evaluate(() => {
    const { style } = document.styleSheets[0].cssRules[0];
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    return [...style]
      .filter((name) => name.startsWith('--md-sys-color-'))
      .map((name) => {
        context.fillStyle = style.getPropertyValue(name);
        context.fillRect(0, 0, 1, 1);
        return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
      });
  });
  expect(painted).toEqual(Object.keys(theme.schemes.light.roles).map((role) => rgb(role)));
});

test('a P3 screen gets the wide values, and another their fallbacks', async ({ page }) => {
  const wide = buildTheme({ style: 'oklch', gamut: 'p3', primary: 'color(display-p3 0 0.8 0.2)' });
  const { hex, p3 } = wide.schemes.dark.roles.primary;
  await page.setContent(`${styleOf(wide)}<p data-theme="dark"></p>`);
  const session = await page.context().newCDPSession(page);
  for (const [value, color] of [
    ['srgb', hex],
    ['p3', `color(display-p3 ${p3.join(' ')})`],
  ]) {
    await session.send('Emulation.setEmulatedMedia', {
      features: [{ name: 'color-gamut', value }],
    });
    await expect(page.locator('p')).toHaveCSS('--md-sys-color-primary', color);
  }
});

test('@material/web components take the CSS', async ({ page }) => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: false,
      lib: {
        entry: 'e2e/node_modules/@material/web/common.js',
        formats: ['iife'],
        name: 'material',
      },
    },
  });
  await page.addScriptTag({ content: output[0].code });
  const show = (options) =>
    page.evaluate(
      (html) => void (document.body.innerHTML = html),
      `${styleOf(theme, options)}
      <md-filled-button>Save</md-filled-button>
      <md-assist-chip label="Chip"></md-assist-chip>
      <md-checkbox checked></md-checkbox>
      <div data-theme="dark"><md-filled-button>Save</md-filled-button></div>`,
    );
  const [button, darkButton] = [0, 1].map((n) =>
    page.locator('md-filled-button .background').nth(n),
  );
  const checkbox = page.locator('md-checkbox .background');
  for (const options of [{}, { materialWeb: true, prefix: 'acme' }]) {
    await show(options);
    await expect(button).toHaveCSS('background-color', 'rgb(101, 85, 143)');
    await expect(darkButton).toHaveCSS('background-color', rgb('primary', 'dark'));
    await expect(page.locator('md-assist-chip')).toHaveCSS('border-top-left-radius', '4px');
    await expect(page.locator('md-filled-button').first()).toHaveCSS('font-family', /Georgia/);
  }
  await expect(button).toHaveCSS('border-top-left-radius', '3px');
  await expect(checkbox).toHaveCSS('background-color', rgb('tertiary'));
});

test('Dart’s own parser accepts the Flutter theme', async ({ page, baseURL }) => {
  await page.route('**/dart/*', (route) => {
    const name = route.request().url().split('/').at(-1);
    if (name === 'index.html') return route.fulfill({ contentType: 'text/html', body: '' });
    return route.fulfill({
      contentType: name.endsWith('.wasm') ? 'application/wasm' : 'text/javascript',
      body: readFileSync(`e2e/node_modules/@wasm-fmt/dart_fmt/${name}`),
    });
  });
  await page.goto(new URL('dart/index.html', baseURL).href);
  const format = (source) =>
    page.evaluate(async (code) => {
      const dart = await import(new URL('dart_fmt_web.js', location.href).href);
      await dart.default();
      return dart.format(code, 'app_theme.dart');
    }, source);
  const [{ content }] = exportTheme(theme, 'flutter');
  expect(await format(content)).toContain('class ExtraColors extends ThemeExtension<ExtraColors>');
  await expect(format(content.replace('Color classColor;', 'Color class;'))).rejects.toThrow(
    /could not be parsed/,
  );
});
