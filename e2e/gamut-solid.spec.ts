import Color from 'colorjs.io';
import { PNG } from 'pngjs';
import {
  downloaded,
  expect,
  expectAccessible,
  openApp,
  openView,
  PHONE,
  primaryField,
  test,
  typeSeed,
  viewPanel,
} from './support/app.ts';
import {
  choose,
  drawCount,
  frames,
  layer,
  markerOf,
  openCharts,
  openSolid,
  readPixels,
  solid,
} from './support/gamut.ts';

test.use({ reducedMotion: 'reduce' });

const SEED = '#c2185b';
const pixelCount = async (page) => (await readPixels(page, 'cloud')).count;
const heading = (page, name) => page.getByRole('heading', { name });
const markerNow = async (page) => (await readPixels(page, 'theme', SEED)).middle;

test('every pixel of the cloud is a colour of the sampled grid', async ({ page }) => {
  await openSolid(page);
  await choose(page, 'sRGB');
  await page.getByRole('slider', { name: 'Point density' }).fill('20');
  await choose(page, 'OKLCH');
  await expect(heading(page, 'sRGB in OKLCH')).toBeVisible();
  await frames(page, 3);
  const colors = (await readPixels(page, 'cloud')).colors.split(',').map(Number);
  expect(colors.length).toBeGreaterThan(2000);
  const offGrid = (value, step) => Math.abs(value - Math.round(value / step) * step);
  for (const rgb of colors) {
    const [lightness, chroma] = new Color(`#${rgb.toString(16).padStart(6, '0')}`).oklch;
    // 8 bits are too coarse to place the darkest colours.
    if (lightness < 0.3) continue;
    if (offGrid(lightness, 0.05) > 0.004 || offGrid(chroma, 0.016) > 0.004) {
      throw new Error(`L ${lightness} C ${chroma} is not on the grid`);
    }
  }
});

test('markers follow the seed while the cloud is neither computed nor drawn again', async ({
  page,
}) => {
  await openSolid(page, `primary=${SEED.slice(1)}`);
  const before = await markerOf(page, SEED);
  await frames(page, 5);
  const draws = await drawCount(page);
  await typeSeed(page, '#29d6e8');
  const after = await markerOf(page, '#29d6e8');
  // A light cyan lies higher than a dark pink, and across the axis from it.
  expect(after.y).toBeLessThan(before.y - 100);
  expect(after.x).toBeLessThan(before.x - 100);
  expect(await markerNow(page)).toBeNull();
  await frames(page, 20);
  expect(await page.evaluate(() => [spy.draws.length, spy.clouds])).toEqual([draws, 1]);

  await solid(page).hover({ position: after });
  await expect(page.getByRole('tooltip')).toContainText(/Primary seed.*T 79.*#29d6e8/);
  await expectAccessible(viewPanel(page).or(page.getByRole('tooltip')));
});

test('the solid turns, zooms and resets by keyboard and mouse, in one draw call', async ({
  page,
}) => {
  await openSolid(page, `primary=${SEED.slice(1)}`);
  const home = await markerOf(page, SEED);
  const { x, y } = await solid(page).boundingBox();
  const moves = [
    () => solid(page).press('ArrowLeft'),
    () => solid(page).press('+'),
    async () => {
      await page.mouse.move(x + 300, y + 300);
      await page.mouse.down();
      await page.mouse.move(x + 400, y + 320);
      await page.mouse.up();
    },
    () => page.mouse.wheel(0, -400),
  ];
  for (const move of moves) {
    await move();
    await expect.poll(async () => Math.abs((await markerNow(page)).x - home.x)).toBeGreaterThan(5);
    await solid(page).press('Home');
    await expect.poll(async () => (await markerNow(page)).x).toBeCloseTo(home.x, 0);
  }
  await expect(page.getByRole('dialog')).toBeHidden();
  const draws = await page.evaluate(() => spy.draws);
  expect(new Set(draws).size).toBe(draws.length);
});

test('wider gamuts add to the picture, cuts take from it, and it saves as a PNG', async ({
  page,
}) => {
  await openSolid(page, `primary=${SEED.slice(1)}&name=Rose`);
  const p3 = await pixelCount(page);
  await choose(page, 'sRGB');
  await expect.poll(() => pixelCount(page)).toBeLessThan(p3 * 0.98);
  await choose(page, 'Cut by tone');
  await page.getByRole('slider', { name: 'Cut tone' }).fill('15');
  await expect.poll(() => pixelCount(page)).toBeLessThan(p3 * 0.4);
  await choose(page, 'Cut by hue');
  const [hue] = new Color(SEED).to('hct').coords;
  await expect(page.getByRole('slider', { name: 'Cut hue' })).toHaveValue(hue.toFixed());
  await expect.poll(() => pixelCount(page)).toBeGreaterThan(p3 * 0.5);

  const { x, y } = await markerOf(page, SEED);
  const file = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save as PNG' }).click(),
  );
  expect(file.name).toBe('rose-hct-solid.png');
  const { data, width } = PNG.sync.read(file.bytes);
  expect(data.readUInt32BE((Math.round(y * 2) * width + Math.round(x * 2)) * 4)).toBe(0xc2185bff);
  expect(
    new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size,
  ).toBeGreaterThan(5000);
});

test('a change of space is animated, unless motion is reduced', async ({ page }) => {
  await openSolid(page);
  const arrivals = () => page.evaluate(() => spy.arrivals);
  await choose(page, 'OKLCH');
  await expect(heading(page, 'Display P3 in OKLCH')).toBeVisible();
  await frames(page, 3);
  expect(new Set(await arrivals())).toEqual(new Set([1]));
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await choose(page, 'HCT');
  await expect.poll(arrivals).toContain(0);
  await expect.poll(async () => (await arrivals()).at(-1)).toBe(1);
});

test('a screen with P3 gets a P3 canvas', async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setEmulatedMedia', {
    features: [{ name: 'color-gamut', value: 'p3' }],
  });
  await openSolid(page);
  const spaces = await page.evaluate(() =>
    [...spy.contexts].map((gl) => gl.drawingBufferColorSpace),
  );
  expect(spaces).toEqual(['display-p3']);
  await expect(page.getByText(/This screen shows/)).toBeHidden();
});

test('a lost context is explained and survived, and leaving releases everything', async ({
  page,
}) => {
  await openSolid(page);
  const whole = await pixelCount(page);
  const lose = () =>
    layer(page, 'cloud').evaluate((canvas) => {
      window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      loser.loseContext();
    });
  await lose();
  await expect(page.getByRole('alert')).toContainText('lost its WebGL context');
  await typeSeed(page, '#ff0000');
  await expect(page.getByText('Primary, at HCT hue 27°')).toBeVisible();
  await page.evaluate(() => loser.restoreContext());
  await expect.poll(() => pixelCount(page)).toBe(whole);

  await lose();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect.poll(() => pixelCount(page)).toBe(whole);

  await openView(page, 'Preview');
  await expect
    .poll(() => page.evaluate(() => [...spy.contexts].map((gl) => gl.isContextLost())))
    .toEqual([true, true]);
  await expect
    .poll(() => page.workers().filter((worker) => /gamut/.test(worker.url())))
    .toEqual([]);
});

test('three.js waits for the view, and the charts outlive its failure to load', async ({
  page,
}) => {
  let requests = 0;
  await page.route(/\/Solid-.*\.js$/, (route) => {
    requests++;
    return route.abort();
  });
  await openApp(page);
  expect(requests).toBe(0);
  await openView(page, 'Gamut');
  await expect(page.getByRole('alert')).toContainText('The 3D solid could not be shown');
  await expect(page.getByRole('slider', { name: 'Point density' })).toBeHidden();
  await expect(page.getByRole('img', { name: /Chroma against tone/ })).toBeVisible();
});

test('without WebGL a message says why, and the charts work', async ({ page }) => {
  await openCharts(page);
  await expect(page.getByRole('alert')).toContainText('needs WebGL 2');
  await expect(page.getByRole('radio', { name: 'Rec. 2020' })).toBeHidden();
  await expect(page.getByRole('img', { name: /chromaticity diagram/ })).toBeVisible();
  await expectAccessible(viewPanel(page));
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test('a tap offers a colour as a seed, and a pinch zooms', async ({ page }) => {
    await openSolid(page);
    await choose(page, 'sRGB');
    await expect(heading(page, 'sRGB in HCT')).toBeVisible();
    await solid(page).tap({ position: { x: 245, y: 150 } });
    const offer = page.getByRole('dialog', { name: /^Use #/ });
    const [hex] = (await offer.textContent()).match(/#\w{6}/);
    await offer.getByRole('button', { name: 'Use as primary' }).tap();
    await expect(primaryField(page)).toHaveValue(hex);

    const before = await pixelCount(page);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...xs) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: xs.map((x, id) => ({ x, y: 340, id })),
      });
    await touch('touchStart', 170, 220);
    await touch('touchMove', 140, 250);
    await touch('touchEnd');
    await expect.poll(() => pixelCount(page)).toBeGreaterThan(before * 1.5);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });
});
