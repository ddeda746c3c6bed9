import { PNG } from 'pngjs';
import {
  expect,
  expectAccessible,
  openApp,
  openView,
  preview,
  test,
  viewPanel,
} from './support/app.ts';

const encode = (light) => (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
const bytesOf = (linear) => linear.map((light) => 255 * encode(Math.min(1, Math.max(0, light))));

/** What pure red becomes, in linear light: the first column of each published matrix. */
const RED_AS_SEEN = [
  ['protan', 100, [0.152286, 0.114503, -0.003882]],
  ['protan', 50, [0.458064, 0.092785, -0.007494]],
  ['deutan', 100, [0.367322, 0.280085, -0.01182]],
  ['deutan', 30, [0.675425, 0.125303, -0.00795]],
  ['tritan', 100, [1.255528, -0.078411, 0.004733]],
  ['tritan', 20, [0.89572, 0.029997, 0.013027]],
  ['achromat', 100, [0.2126, 0.2126, 0.2126]],
  ['achromat', 50, [0.6063, 0.1063, 0.1063]],
];

const bar = (page) => page.getByRole('region', { name: 'Colour vision simulation' });
const simulate = (page, kind) => page.getByLabel('Colour vision simulated').selectOption(kind);

/** The commonest colour on the screen in the upper part of an element. */
async function paintedColor(page, element) {
  const box = await element.boundingBox();
  const clip = { ...box, height: Math.min(box.height, 60) };
  const { data } = PNG.sync.read(await page.screenshot({ clip }));
  const counts = new Map();
  for (let at = 0; at < data.length; at += 4) {
    counts.set(data.readUIntBE(at, 3), (counts.get(data.readUIntBE(at, 3)) ?? 0) + 1);
  }
  const [[rgb]] = [...counts].toSorted((a, b) => b[1] - a[1]);
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
}

async function expectPainted(page, element, bytes) {
  const worstError = async () =>
    Math.max(...(await paintedColor(page, element)).map((byte, i) => Math.abs(byte - bytes[i])));
  await expect.poll(worstError).toBeLessThanOrEqual(1);
}

test('the preview is painted as the published model says', async ({ page }) => {
  await openApp(page, 'lightPins=surface:ff0000,background:ff0000&guard=0');
  for (const [kind, severity, linear] of RED_AS_SEEN) {
    await simulate(page, kind);
    await bar(page).getByRole('slider').fill(String(severity));
    await expectPainted(page, preview(page), bytesOf(linear));
  }
  await page.getByRole('button', { name: 'Stop simulating' }).click();
  await expectPainted(page, preview(page), [255, 0, 0]);
});

test('dark colours keep their precision', async ({ page }) => {
  await openApp(page, 'darkPins=surface:0a0a0a,background:0a0a0a');
  await simulate(page, 'deutan');
  await expect(bar(page)).toBeVisible();
  await expectPainted(page, preview(page, 'dark'), [10, 10, 10]);
});

test('it says that it is on in every view, warns of look-alikes, and is not kept', async ({
  page,
}) => {
  await openApp(page, 'v=1');
  const link = page.url();
  await simulate(page, 'deutan');
  await openView(page, 'Lab');
  await expect(bar(page)).toContainText('Simulating deuteranopia');
  await bar(page).getByRole('button', { name: 'Some status colours look alike' }).click();
  const deuteranopia = page.getByRole('group', { name: 'Deuteranopia' }).first();
  await expect(deuteranopia).toContainText('Error and Warning');
  await expect(deuteranopia).toContainText('Chart colours stay apart');
  await expectAccessible(viewPanel(page).or(bar(page)));
  expect(page.url()).toBe(link);
  await page.reload();
  await expect(page.getByRole('tabpanel').first()).toBeVisible();
  await expect(page.getByLabel('Colour vision simulated')).toHaveValue('none');
});
