import { strFromU8, unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { buildTheme, EXPORT_FORMATS, exportTheme } from '../dist/lib/index.js';
import { downloaded, expect, expectAccessible, openApp, PHONE, test } from './support/app.ts';

const dialog = (page) => page.getByRole('dialog', { name: 'Export' });
const button = (page, name) => dialog(page).getByRole('button', { name, exact: true });
const contents = (page) => page.getByRole('region', { name: 'File contents' });
const choose = (page, name) => dialog(page).getByRole('radio', { name, exact: true }).check();
const save = (page, name) => downloaded(page, () => button(page, name).click());

async function openExport(page, fragment = 'name=Acme&primary=6750a4') {
  await openApp(page, fragment);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(contents(page)).toBeVisible();
}

test('what is shown, copied and saved is one text, and follows the options', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openExport(page);
  await expect(contents(page)).toContainText('--md-sys-color-primary: #65558f;');
  await choose(page, 'RGB');
  await dialog(page).getByRole('textbox', { name: 'Prefix' }).fill('acme');
  await expect(contents(page)).toContainText('--acme-sys-color-primary: rgb(101 85 143);');

  const file = await save(page, 'Download');
  expect(file.name).toBe('acme.css');
  expect(await contents(page).textContent()).toBe(String(file.bytes));
  await button(page, 'Copy').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(String(file.bytes));

  await dialog(page).getByRole('textbox', { name: 'Prefix' }).fill('a b');
  await expect(dialog(page).getByRole('alert')).toContainText('still uses “acme”');
  await expectAccessible(dialog(page));
  await button(page, 'Reset Prefix').click();
  await expect(contents(page)).toContainText('--md-sys-color-primary: rgb(');
});

test('every format can be reached by keyboard and shows its file', async ({ page }) => {
  const theme = buildTheme({ name: 'Acme', primary: '#6750a4' });
  await openExport(page);
  await dialog(page).getByRole('radio', { name: 'CSS', exact: true }).focus();
  for (const format of EXPORT_FORMATS.slice(1)) {
    await page.keyboard.press('ArrowDown');
    const [{ name, content }] = exportTheme(theme, format);
    if (name.endsWith('.svg'))
      await expect(contents(page).getByRole('img')).toHaveJSProperty('naturalWidth', 1600);
    else if (name.endsWith('.ase')) await expect(contents(page)).toContainText('#65558fPrimary');
    else await expect.poll(() => contents(page).textContent()).toBe(content);
  }
  await page.keyboard.press('ArrowDown');
  await expect(contents(page)).toContainText('"tonewright": 1');
  expect((await save(page, 'Download')).name).toBe('acme.tonewright.json');
});

test('several files come as a zip, a long one is coloured where it is seen, and swatches are one stop', async ({
  page,
}) => {
  await openExport(page);
  await choose(page, 'OKLCH');
  await choose(page, 'DTCG tokens');
  await expect(contents(page)).toContainText('label-small');
  await contents(page).press('End');
  await expect(contents(page).getByText('label-small', { exact: false }).last()).toBeInViewport();
  await expect(contents(page).locator('code > span').last().locator('span')).not.toHaveCount(0);
  const lines = (await contents(page).textContent()).split('\n').length;
  expect(await contents(page).locator('span').count()).toBeLessThan(lines);

  const tokens = await save(page, 'Download zip');
  const unzipped = unzipSync(tokens.bytes);
  expect([tokens.name, Object.keys(unzipped).length]).toEqual(['acme-dtcg.zip', 9]);

  await dialog(page).getByRole('combobox', { name: 'File' }).selectOption('acme.resolver.json');
  await expect(contents(page)).toContainText('resolutionOrder');
  const one = await save(page, 'Save this file only');
  expect(String(one.bytes)).toBe(strFromU8(unzipped['acme.resolver.json']));

  const all = unzipSync((await save(page, 'Download all formats')).bytes);
  expect(new Set(Object.keys(all).map((name) => name.split('/')[0])).size).toBe(
    EXPORT_FORMATS.length + 2,
  );
  expect(strFromU8(all['css/acme.css'])).toContain('--md-sys-color-primary: oklch(');

  await choose(page, 'Adobe swatches');
  await expect(contents(page)).toContainText('On primary container');
  await contents(page).press('Tab');
  await expect(dialog(page).getByRole('switch')).toBeFocused();
  const { name, bytes } = await save(page, 'Download');
  expect([name, bytes.toString('ascii', 0, 4)]).toEqual(['acme.ase', 'ASEF']);
});

test('the sheet is saved as a PNG in the theme’s colours', async ({ page }) => {
  await openExport(page, 'primary=6750a4&name=%3C/svg%3E');
  await choose(page, 'Swatch sheet');
  await dialog(page).getByRole('switch', { name: 'Medium and high contrast' }).uncheck();
  const { name, bytes } = await save(page, 'PNG');
  const { width, height, data } = PNG.sync.read(bytes);
  expect(name).toBe('svg.png');
  // At twice its size the sheet would pass Safari's largest canvas, so it fills that.
  expect((width * height) / 4096 ** 2).toBeGreaterThan(0.999);
  expect(width * height).toBeLessThanOrEqual(4096 ** 2);
  expect(data.includes(Buffer.from('65558fff'.repeat(200), 'hex'))).toBe(true);
});

test('on a phone it warns of failing contrast, and leads to the Contrast view', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await page.addInitScript(() => delete window.showOpenFilePicker);
  await page.emulateMedia({ colorScheme: 'dark' });
  await openExport(page, 'guard=0&lightPins=primary:ffffff');
  await expect(dialog(page)).toContainText('On primary has 1.00:1 against Primary');
  await dialog(page).getByRole('combobox', { name: 'Format' }).selectOption('Flutter');
  await expect(contents(page)).toContainText('ThemeData');
  await expect(button(page, /pairs fails? in Flutter$/)).toBeVisible();
  // This browser cannot write files.
  await expect(button(page, 'Keep a file up to date')).toHaveCount(0);
  await expect(button(page, 'Download')).toBeInViewport({ ratio: 1 });
  await expectAccessible(dialog(page));
  await button(page, 'Review').click();
  await expect(page.getByRole('tab', { name: 'Contrast', selected: true })).toBeVisible();
});

test('a worker that does not load is reported, and can be tried again', async ({ page }) => {
  await page.route('**/export.worker-*', (route) => route.abort(), { times: 1 });
  await openApp(page);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(dialog(page).getByRole('alert')).toContainText('could not be loaded');
  await button(page, 'Try again').click();
  await expect(contents(page)).toContainText('--md-sys-color-primary');
});
