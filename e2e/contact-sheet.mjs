// Makes one picture of the previews of 24 brands, to judge a colour rule by eye. An argument adds
// link keys, such as `lightPage=fdf6e3` or `style=tonal-spot`.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { launchOptions } from './support/browser.mjs';

const BRANDS = JSON.parse(readFileSync('src/testing/sheet-brands.json', 'utf8'));
const SHEET = 'test-results/contact-sheet.png';
const port = process.env.TONEWRIGHT_TEST_PORT ?? '4319';

/** The light and dark previews of a link, as a PNG in base 64. */
async function shoot(page, link, color) {
  await page.goto('about:blank');
  await page.goto(link);
  await page
    .getByRole('textbox', { name: 'Primary', exact: true })
    .and(page.locator(`[value="${color}"]`))
    .waitFor();
  const [light, dark] = ['light', 'dark'].map((mode) =>
    page.locator(`[data-preview="${mode}"]`).first(),
  );
  const [from, to] = [await light.boundingBox(), await dark.boundingBox()];
  await page.evaluate(() => document.fonts.ready);
  const clip = { ...from, width: to.x + to.width - from.x };
  return (await page.screenshot({ clip })).toString('base64');
}

const server = spawn(process.execPath, ['dist/lib/cli.js', '--port', port]);
try {
  await once(server.stdout, 'data');
  const browser = await chromium.launch(launchOptions());
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  // A first visit writes the settings of a new theme into the address.
  await page.goto(`http://127.0.0.1:${port}/`);
  await page.waitForURL(/style=/);
  const start = page.url();

  const pictures = [];
  for (const [name, color] of Object.entries(BRANDS)) {
    const keys = [`primary=${color.slice(1)}`, `name=${name}`, ...process.argv.slice(2)];
    pictures.push(await shoot(page, [start, ...keys].join('&'), color));
  }
  const sheet = await browser.newPage({ viewport: { width: 3200, height: 900 } });
  await sheet.setContent(`<body style="display: grid; grid-template-columns: repeat(4, 1fr); gap: 16px; background: #808080">
    ${pictures.map((png) => `<img style="width: 100%" src="data:image/png;base64,${png}">`).join('')}`);
  await sheet.screenshot({ path: SHEET, fullPage: true });
  await browser.close();
  console.log(SHEET);
} finally {
  server.kill();
}
