import { expect, expectRole, openView, primaryField, test, typeSeed } from './support/app.ts';
import { startHost } from './support/host.ts';
import { openLibrary } from './support/storage.ts';

test.use({ serviceWorkers: 'allow' });

async function install(page) {
  const host = await startHost();
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null, null, {
    timeout: 60_000,
  });
  return host;
}

test('after one visit every view and dialog works with the host gone', async ({ page }) => {
  const host = await install(page);
  const devtools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  host.stop();
  await devtools.send('Network.clearBrowserCache');

  await page.goto(`${host.url}?from=chat#primary=6750a4&headingFont=Fraunces`);
  await expectRole(page, 'primary', '#65558f');
  await page.waitForFunction(() =>
    [...document.fonts].some((f) => f.family.includes('Fraunces') && f.status === 'loaded'),
  );
  for (const [view, text] of [
    ['Roles', 'Tonal palettes'],
    ['Contrast', /APCA|Lc/],
    ['Gamut', 'Hue slice'],
    ['Lab', 'Harmony'],
  ]) {
    await openView(page, view);
    await expect(page.getByRole('tabpanel').first()).toContainText(text);
  }
  await page.getByRole('button', { name: 'Export' }).click();
  await expect(page.getByRole('dialog')).toContainText('--md-sys-color-primary');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.locator('input[type=file]').setInputFiles({
    name: 'a.css',
    mimeType: 'text/css',
    buffer: Buffer.from(':root{--brand:#ff5a1f}'),
  });
  await expect(page.getByRole('dialog')).toContainText('#ff5a1f');
  await page.keyboard.press('Escape');
  await openLibrary(page);
});

test('an update waits for the user, and keeps the edit', async ({ page }) => {
  const host = await install(page);
  await typeSeed(page, '#ff5a1f');
  host.edit = (path, body) => {
    if (path === 'index.html') return String(body).replace('<body>', '<body data-release="next">');
    return path === 'sw.js' ? String(body).replace(/(index\.html.,revision:.)/, '$1next') : body;
  };
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  const update = page.getByRole('button', { name: 'Update now' });
  await expect(update).toBeVisible();
  await expect(page.locator('body')).not.toHaveAttribute('data-release');
  await page.getByRole('textbox', { name: 'Theme name' }).fill('Ember');
  await update.click();
  await expect(page.locator('body')).toHaveAttribute('data-release', 'next');
  await expect(primaryField(page)).toHaveValue('#ff5a1f');
  await expect(page.getByRole('textbox', { name: 'Theme name' })).toHaveValue('Ember');
  host.stop();
});

test('the security policy stops inline script', async ({ context }) => {
  const page = await context.newPage();
  await page.goto('./');
  const ran = await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = true' }),
    );
    return window.ran;
  });
  expect(ran).toBeUndefined();
});
