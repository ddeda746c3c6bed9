import { PNG } from 'pngjs';
import {
  downloaded,
  expect,
  expectAccessible,
  expectRole,
  LAPTOP,
  openApp,
  openView,
  PHONE,
  primaryField,
  sidewaysOverflow,
  test,
} from './support/app.ts';

const TOOLS = ['Harmony', 'Scales', 'Gradients', 'Inspector', 'Generate', 'Tidy'];

const lab = (page) => page.getByRole('tabpanel', { name: 'Lab' });
const choose = (page, name) => lab(page).getByRole('radio', { name, exact: true }).check();
const button = (page, name) => lab(page).getByRole('button', { name, exact: true });
const field = (page, name) => lab(page).getByRole('textbox', { name, exact: true });
const select = (page, name) => lab(page).getByRole('combobox', { name });
const list = (page, name) => lab(page).getByRole('list', { name, exact: true });
const values = (page, name) => list(page, name).getByRole('button', { name: /^Copy/ });

async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

async function openTool(page, tool, fragment = 'v=1') {
  await openApp(page, fragment);
  await openView(page, 'Lab');
  await choose(page, tool);
}

/** Drags a handle to a place in its parent, given from 0 to 1 across and down. */
async function dragTo(page, handle, across, down) {
  const area = await handle.locator('..').boundingBox();
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(area.x + area.width * across, area.y + area.height * down, { steps: 4 });
  await page.mouse.up();
}

test('a harmony, a scale and a gradient go through the link into a download', async ({ page }) => {
  await openTool(page, 'Harmony', 'primary=2f1b82&style=expressive');
  await choose(page, 'Triadic');
  await choose(page, 'HSV');
  await button(page, 'Use as secondary and tertiary').click();

  await choose(page, 'Scales');
  await enter(page, 'Seed colour', '#3b82f6');
  await select(page, 'Seed’s step').selectOption('600');
  const steps = await values(page, 'Steps').allTextContents();
  await enter(page, 'Scale name', 'Sea');
  await field(page, 'Name of scale 1').fill('Ocean');

  await choose(page, 'Gradients');
  const gradient = await lab(page).locator('code').first().textContent();
  await enter(page, 'Gradient name', 'Dusk');
  await expect(page).toHaveURL(/Dusk/);
  await page.reload();
  await expectRole(page, 'secondary', '#1b822f');

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const save = () => page.getByRole('button', { name: 'Download', exact: true }).click();
  const css = String((await downloaded(page, save)).bytes);
  expect(css).toContain('--md-sys-color-secondary: #1b822f;');
  expect(css).toContain('--md-sys-color-tertiary: #822f1b;');
  expect(css).toContain('ocean-600: #3b82f6;');
  expect([...css.matchAll(/ocean-?\d+: (#\w+)/g)].map(([, hex]) => hex)).toEqual(steps);
  expect(css).toContain(`dusk: ${gradient};`);
});

test('the wheel turns by pointer and by key, and is as it was after another view', async ({
  page,
}) => {
  await openTool(page, 'Harmony', 'primary=ff0000');
  await choose(page, 'HSL');
  await choose(page, 'Analogous');
  const handle = (name) => lab(page).getByRole('slider', { name: `${name} hue` });
  await dragTo(page, handle('Base'), 0.5, 0.92);
  await dragTo(page, handle('Partner 2'), 0.08, 0.5);
  await expect(field(page, 'Angle value')).toHaveValue('90°');
  for (let press = 0; press < 3; press++) await page.keyboard.press('Shift+ArrowLeft');
  const colors = ['#00ffff', '#00ff00', '#0000ff'];
  await expect(values(page, 'Harmony colours')).toHaveText(colors);

  await button(page, 'Use as primary').click();
  await expect(primaryField(page)).toHaveValue('#0000ff');
  await openView(page, 'Preview');
  await openView(page, 'Lab');
  await expect(values(page, 'Harmony colours')).toHaveText(colors);
  await button(page, 'Base, #00ffff').click();
  await button(page, 'Add as custom colour').click();
  await expect(page).toHaveURL(/custom=Custom:00ffff/);
});

test('scales say what cannot be done, and a saved one can be removed', async ({ page }) => {
  await openTool(page, 'Scales');
  await choose(page, 'By contrast');
  await enter(page, 'Background', '#777777');
  await field(page, 'Targets').fill('2, x');
  await expect(lab(page).getByRole('alert')).toContainText('“x” is not a target');
  await field(page, 'Targets').fill('2, 3, 7');
  await expect(list(page, 'Steps').getByRole('listitem').last()).toContainText('Unreachable');
  await expectAccessible(lab(page));
  await button(page, 'Add to theme').click();
  await button(page, 'In the theme').click();
  await expect(page.getByText('This scale is in the theme already, as Brand')).toBeVisible();
  await expect(page).toHaveURL(/scales=Brand:\w{6}@100:\w{6}@200$/);
  await field(page, 'Targets').fill('2, 4');
  await enter(page, 'Scale name', 'Brand');
  await button(page, 'Remove Brand 2').click();
  await button(page, 'Remove Brand').click();
  await expect(page).not.toHaveURL(/scales=/);

  await choose(page, 'Guaranteed');
  await expect(lab(page).getByRole('status')).toContainText('Promise kept');
  await enter(page, 'Distance value', '200');
  await expect(lab(page).getByRole('status')).toContainText('Black on white has only 21:1');
  await expect(button(page, 'Add to theme')).toBeDisabled();
});

test('both forms of a gradient’s CSS draw the same pixels', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openTool(page, 'Gradients');
  await enter(page, 'Stop 1 colour', '#ff5a1f');
  await enter(page, 'Stop 2 colour', '#ffffff');
  await expect(lab(page).getByText('so this gradient has no short form')).toBeVisible();
  await enter(page, 'Stop 2 colour', '#fff2a8');
  await button(page, 'Add a stop').click();
  await enter(page, 'Stop 2 colour', '#1f3bff');
  const handle = lab(page).getByRole('slider', { name: 'Stop 2 position' });
  await dragTo(page, handle, 0.6, 0.5);
  await expect(handle).toHaveAttribute('aria-valuenow', '60');

  const pairs = [];
  async function collect() {
    for (const name of ['Copy CSS', 'Copy the short form']) {
      await button(page, name).click();
      pairs.push(await page.evaluate(() => navigator.clipboard.readText()));
    }
  }
  for (const space of ['oklab', 'lab', 'srgb', 'srgb-linear', 'lch', 'hsl', 'oklch']) {
    await select(page, 'Blend in').selectOption(space);
    await collect();
  }
  for (const direction of ['longer', 'increasing', 'decreasing']) {
    await select(page, 'Hue direction').selectOption(direction);
    await collect();
  }
  expect(pairs.at(-1)).toBe(
    'linear-gradient(90deg in oklch decreasing hue, #ff5a1f 0%, #1f3bff 60%, #fff2a8 100%)',
  );

  const [width, height] = [200, 16];
  const blank = await context.newPage();
  const bars = pairs.map((css) => `<div style="height:${height}px;background:${css}"></div>`);
  await blank.setContent(`<main style="width:${width}px">${bars.join('')}</main>`);
  const { data } = PNG.sync.read(await blank.locator('main').screenshot());
  // The mean of a column, because browsers dither gradients.
  const channel = (bar, x, index) =>
    Array.from(
      { length: height },
      (_, y) => data[((bar * height + y) * width + x) * 4 + index],
    ).reduce((sum, value) => sum + value) / height;
  for (let bar = 0; bar < pairs.length; bar += 2) {
    const gaps = Array.from({ length: width * 3 }, (_, at) =>
      Math.abs(
        channel(bar, Math.floor(at / 3), at % 3) - channel(bar + 1, Math.floor(at / 3), at % 3),
      ),
    );
    expect.soft(Math.max(...gaps), pairs[bar + 1]).toBeLessThan(4);
  }
});

test('the Primary field reads what the inspector prints', async ({ page }) => {
  await openTool(page, 'Inspector');
  await enter(page, 'Colour to inspect', 'rebeccapurple');
  for (const start of ['hsv(', 'hct(', 'luv(', '\\e[38;2;']) {
    await expect(button(page, 'Copy #663399').first()).toBeVisible();
    const text = await lab(page)
      .getByRole('button', { name: `Copy ${start}` })
      .textContent();
    await primaryField(page).fill('#000000');
    await expect(page).toHaveURL(/primary=000000/);
    await primaryField(page).fill(text);
    await primaryField(page).press('Enter');
    await expect(page).toHaveURL(/primary=663399/);
  }
  await button(page, 'Push its chroma past the gamut').click();
  await expect(list(page, 'Gamuts')).toContainText('Outside sRGB');
  expect(new Set(await values(page, 'Mapped colours').allTextContents()).size).toBe(4);
});

test('a list of names loads when it is chosen, and can be searched', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await openTool(page, 'Inspector', 'primary=ff6348');
  await expect(lab(page).getByText('Nearest to tomato')).toBeVisible();
  expect(requests.join()).not.toMatch(/colornames|x11|GradientsTool/);
  await select(page, 'List of names').selectOption('all');
  await field(page, 'Search by name').fill('creme brulee');
  await button(page, /^Named Crème Brûlée,/).click();
  await button(page, 'Add as custom colour').click();
  await expect.poll(() => decodeURIComponent(page.url())).toMatch(/custom=Crème.Brûlée:/);
});

test('a palette repeats from its number, keeps its locks, and snaps to a file', async ({
  page,
}) => {
  await openTool(page, 'Generate');
  const palette = values(page, 'Generated colours');
  await field(page, 'Palette number').fill('42');
  const first = await palette.allTextContents();
  await button(page, 'Lock colour 2').click();
  await expect(palette).toHaveText(first);
  await button(page, 'Shuffle').click();
  await expect(palette).not.toHaveText(first);
  await expect(palette.nth(1)).toHaveText(first[1]);
  await button(page, 'Lock colour 2').click();
  await field(page, 'Palette number').fill('');
  await field(page, 'Palette number').fill('42');
  await expect(palette).toHaveText(first);

  await button(page, 'Open in Tidy').click();
  await expect(values(page, 'Tidied colours')).toHaveText(first);
  await field(page, 'List of colours').fill('blue, #1111ee, red, #ee1111, nonsense');
  await expect(lab(page).getByRole('alert')).toContainText('“nonsense”');
  await enter(page, 'Reduce to value', '2');
  await expect(values(page, 'Tidied colours')).toHaveText(['#ff0000', '#0000ff']);
  await select(page, 'Snap to').selectOption('imported');
  const brick = `${'Autumn '.repeat(12)}Brick`;
  const buffer = Buffer.from(`GIMP Palette\n200 30 30 ${brick}\n20 40 200 Cobalt\n0 200 0 Grass\n`);
  await lab(page)
    .locator('input[type=file]')
    .setInputFiles({ name: 'brand.gpl', mimeType: 'text/plain', buffer });
  await expect(values(page, 'Tidied colours')).toHaveText(['#c81e1e', '#1428c8']);

  await page.setViewportSize(LAPTOP);
  await button(page, 'Tidied 1, #c81e1e').click();
  await button(page, 'Use as').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add as custom colour' }).click();
  await expect(page).toHaveURL(/custom=(Autumn\W(20)?){10}Brick:c81e1e/);
});

for (const [name, options] of Object.entries({
  // Tall, because axe skips text that is scrolled out of sight.
  'a desktop': { viewport: { width: 1440, height: 1500 } },
  'a dark phone': { viewport: PHONE, colorScheme: 'dark' },
})) {
  test.describe(`on ${name}`, () => {
    test.use(options);

    test('every tool is accessible and fits', async ({ page }) => {
      await openApp(page, 'scales=A:eee@1:111@2&gradients=B:90:oklch:shorter:linear:f00@0:00f@100');
      await openView(page, 'Lab');
      for (const tool of TOOLS) {
        await choose(page, tool);
        const title = tool.replace(/s$/, '');
        await expect(lab(page).getByRole('heading', { name: title, exact: true })).toBeVisible();
        await expectAccessible(lab(page));
        expect(await sidewaysOverflow(lab(page).locator('> :last-child')), tool).toBe(0);
      }
    });
  });
}
