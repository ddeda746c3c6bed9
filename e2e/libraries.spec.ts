import { expect, expectAccessible, openApp, test, typeSeed } from './support/app.ts';
import { startHost } from './support/host.ts';

const LIBRARIES = ['MUI', 'Bootstrap', 'daisyUI', 'Material Web'];

const choose = (page, name) =>
  page.getByRole('tabpanel').getByRole('radio', { name, exact: true }).check();

const frame = (page, library, mode) => page.frameLocator(`iframe[title="${library}, ${mode}"]`);

/** Material Web paints a button's fill on an element beside it. */
const fillOf = (sample, library) =>
  library === 'Material Web'
    ? sample.locator('md-filled-button .background')
    : sample.getByRole('button', { name: 'New task' });

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('each library follows an edit in light and dark, offline, and leaves the tool alone', async ({
    page,
  }) => {
    const host = await startHost();
    await page.goto(
      `${host.url}#style=brand&primary=ffcd17&lightPage=fdf6e3&darkPage=002b36&bodyFont=Nunito`,
    );
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null, null, {
      timeout: 60_000,
    });
    host.stop();
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    const toolLook = () =>
      page.getByRole('button', { name: 'Export' }).evaluate((button) => {
        const { font, color, background, borderRadius } = getComputedStyle(button);
        return [font, color, background, borderRadius, document.querySelectorAll('style').length];
      });
    const before = await toolLook();

    await choose(page, 'Libraries');
    for (const [index, library] of LIBRARIES.entries()) {
      await choose(page, library);
      const [light, dark] = [frame(page, library, 'light'), frame(page, library, 'dark')];
      const ground = library === 'daisyUI' ? 'html' : 'body';
      await expect(light.locator(ground)).toHaveCSS('background-color', 'rgb(253, 246, 227)');
      await expect(dark.locator(ground)).toHaveCSS('background-color', 'rgb(0, 43, 54)');
      await typeSeed(page, `#ff6a0${index}`);
      for (const sample of [light, dark]) {
        await expect(fillOf(sample, library)).toHaveCSS(
          'background-color',
          `rgb(255, 106, ${index})`,
        );
      }
      const faces = await light
        .locator('html')
        .evaluate(async () => (await document.fonts.load('1em Nunito')).length);
      expect(faces).toBeGreaterThan(0);
    }
    expect(await toolLook()).toEqual(before);

    await frame(page, 'Material Web', 'light')
      .getByRole('button', { name: 'Cancel' })
      .press('ControlOrMeta+z');
    await expect(page).toHaveURL(/primary=ff6a02/);
  });
});

test('a kept theme’s failures are listed, and one click repairs them', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await openApp(page, 'style=brand&primary=ffcd17&kept=bootstrap:light:primary:ffcd17');
  await choose(page, 'Light');
  await choose(page, 'Libraries');
  await choose(page, 'Bootstrap');
  const link = frame(page, 'Bootstrap', 'light').getByRole('link', { name: 'Read the brief' });
  await expect(link).toHaveCSS('color', 'rgb(255, 205, 23)');
  expect(fetched.filter((url) => /daisyui|material-web/.test(url))).toEqual([]);

  await page.getByRole('button', { name: /pairs fail in Bootstrap/ }).click();
  const findings = page.getByRole('dialog', { name: 'Contrast in Bootstrap' });
  await expect(findings.getByRole('listitem').first()).toContainText(/^Link.*1\.\d\d:1/);
  await expectAccessible(findings);
  await findings.getByRole('button', { name: /^Repair/ }).click();
  await expect(page.getByText(/^All \d+ pairs pass in Bootstrap$/)).toBeVisible();
  await expect(link).not.toHaveCSS('color', 'rgb(255, 205, 23)');
  await expect(page).toHaveURL(/kept=bootstrap:light:primary:ffcd17,.*link-color/);

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Export' }).click();
  await expect(page.getByRole('dialog', { name: 'Export' })).toContainText('--bs-link-color');
});
