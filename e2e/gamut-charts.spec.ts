import Color from 'colorjs.io';
import { PNG } from 'pngjs';
import {
  downloaded,
  expect,
  expectAccessible,
  primaryField,
  test,
  viewPanel,
} from './support/app.ts';
import { choose, openCharts } from './support/gamut.ts';

const handle = (page) => page.getByRole('slider', { name: 'Seed in the hue slice' });
const seedHct = async (page) => new Color(await primaryField(page).inputValue()).to('hct').coords;

test('a drag in the slice moves the seed at its own hue, as one undo step', async ({ page }) => {
  await openCharts(page, 'primary=146c94&style=expressive');
  const [hue, chroma, tone] = await seedHct(page);
  await handle(page).hover();
  const { x, y } = await handle(page).boundingBox();
  await page.mouse.down();
  // By way of grey, which has no hue to remember.
  await page.mouse.move(x - 300, y);
  await page.mouse.move(x - 10, y - 40, { steps: 3 });
  await page.mouse.up();
  const moved = await seedHct(page);
  expect(Math.abs(moved[0] - hue)).toBeLessThan(2);
  expect(moved[1]).toBeLessThan(chroma - 4);
  expect(moved[2]).toBeGreaterThan(tone + 20);

  await handle(page).press('Shift+ArrowDown');
  expect((await seedHct(page))[2]).toBeCloseTo(moved[2] - 10, 0);
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(primaryField(page)).toHaveValue('#146c94');

  await page.getByRole('combobox', { name: 'Palette shown' }).selectOption('tertiary');
  await handle(page).press('ArrowUp');
  await expect(page).toHaveURL(/tertiary=[\da-f]{6}/);
});

test('the slice says why a tone has lost its chroma', async ({ page }) => {
  await openCharts(page, 'primary=146c94');
  await expect(page.getByText(/asks for chroma 36 and gets it from tone 33 to 83/)).toBeVisible();
  await page
    .getByRole('img', { name: /Chroma against tone/ })
    .getByText('20')
    .first()
    .hover();
  // The most that sRGB has there is about #00344c, whose chroma is 28.
  await expect(page.getByText(/Tone 20 asks for chroma 36 and gets 28: sRGB/)).toBeVisible();
});

test('the chromaticity diagram downloads as an SVG that stands alone', async ({
  page,
  context,
}) => {
  const name = '<script>&"';
  await openCharts(page, `custom=${encodeURIComponent(name)}:ff00ff`);
  await choose(page, 'u′v′');
  const file = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download diagram as SVG' }).click(),
  );
  expect(file.name).toBe('theme-chromaticity-uv.svg');
  expect(String(file.bytes)).not.toMatch(/var\(|class=|href="(?!#|data:)/);

  const viewer = await context.newPage();
  await viewer.goto(`data:image/svg+xml;base64,${file.bytes.toString('base64')}`);
  await expect(viewer.locator('parsererror, script')).toHaveCount(0);
  expect(await viewer.locator('title').allTextContents()).toContain(`${name} palette`);
  await expect(viewer.getByText('Planckian locus')).toBeVisible();
  const { data } = PNG.sync.read(await viewer.screenshot());
  const colors = new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4));
  expect(colors.size).toBeGreaterThan(10_000);
});

test('the report lists what a gamut cannot hold', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openCharts(page, 'primary=color(display-p3 0 0.8 0.2)&style=oklch&gamut=p3');
  const seed = new Color('p3', [0, 0.8, 0.2]);
  const row = page
    .getByRole('row')
    .filter({ has: page.getByRole('button', { name: 'Primary', exact: true }) });
  const [hex] = (await row.textContent()).match(/#\w{6}/);
  expect(seed.clone().toGamut({ space: 'srgb', method: 'css' }).deltaEOK(hex)).toBeLessThan(0.003);
  await expect(row).toContainText(seed.deltaEOK(hex).toFixed(3));
  await expect(page.getByRole('table')).toContainText(/Primary palette.*Tone 40/);
  await expectAccessible(viewPanel(page));

  await page.getByRole('combobox', { name: 'Gamut to check' }).selectOption('p3');
  await expect(page.getByText('Every seed, tone and role fits in Display P3.')).toBeVisible();
});
