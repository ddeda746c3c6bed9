import { expect, expectAccessible, openApp, test, typeSeed } from './support/app.ts';

/** No test can work the system's picker, so it hands over a real file of the browser's own disk. */
function answerPickers() {
  window.projectFile = async () =>
    (await navigator.storage.getDirectory()).getFileHandle('app.css', { create: true });
  window.showOpenFilePicker = async () => [await window.projectFile()];
}

const textOnDisk = (page) =>
  page.evaluate(async () => (await (await window.projectFile()).getFile()).text());

async function openExport(page) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByRole('region', { name: 'File contents' })).toBeVisible();
}

test('a chosen file follows each edit and a reload, until another theme is opened', async ({
  page,
}) => {
  const expectOnDisk = (text) => expect.poll(() => textOnDisk(page).catch(String)).toContain(text);
  await page.addInitScript(answerPickers);
  await openApp(page, 'style=brand&primary=2563eb');
  await page.evaluate(async () => {
    const stream = await (await window.projectFile()).createWritable();
    await stream.write('body { margin: 0 }');
    await stream.close();
  });
  await openExport(page);
  await page.getByRole('textbox', { name: 'Prefix' }).fill('acme');
  await page.getByRole('button', { name: 'Keep a file up to date' }).click();
  await page.getByRole('button', { name: 'Choose a file…' }).click();
  await expect(page.getByText('Replace what is in “app.css”?')).toBeVisible();
  await expectAccessible(page.locator('[data-status="foreign"]').last());
  expect(await textOnDisk(page)).toBe('body { margin: 0 }');
  await page.getByRole('button', { name: 'Replace' }).click();
  await expectOnDisk('--acme-sys-color-primary: #2563eb;');
  await page.getByRole('button', { name: 'Close' }).click();

  const badge = page.getByRole('button', { name: 'app.css is kept up to date' });
  await page.getByRole('textbox', { name: 'Theme name' }).fill('Renamed');
  await typeSeed(page, '#e50914');
  await expectOnDisk('--acme-sys-color-primary: #e50914;');
  await page.reload();
  await expect(badge).toBeVisible();
  await typeSeed(page, '#176b38');
  await expectOnDisk('--acme-sys-color-primary: #176b38;');

  await page.evaluate(() => (location.hash = 'style=brand&primary=000080'));
  await expect(page.getByText('“app.css” is no longer updated')).toBeVisible();
  await expect(badge).toBeHidden();
  expect(await textOnDisk(page)).toContain('--acme-sys-color-primary: #176b38;');
});
