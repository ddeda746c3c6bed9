import { readFileSync } from 'node:fs';
import { STARTERS } from '../src/ui/library/starters.ts';
import {
  downloaded,
  expect,
  expectAccessible,
  expectRole,
  openApp,
  primaryField,
  test,
  typeSeed,
} from './support/app.ts';
import {
  cardAction,
  library,
  openLibrary,
  putRecords,
  saveAs,
  shelf,
  storedSeeds,
} from './support/storage.ts';

const savedTitles = (page) => shelf(page, 'Saved').locator('strong');

async function restore(page, buffer) {
  await library(page)
    .locator('input[type=file]')
    .setInputFiles({ name: 'backup.json', mimeType: 'application/json', buffer });
}

test('save, rename, duplicate, search, compare, and delete with undo', async ({ page }) => {
  await openApp(page, 'primary=6750a4');
  await saveAs(page, 'Violet');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Saved', exact: true })).toBeVisible();
  await openLibrary(page);
  await expect(shelf(page, 'Saved').locator('[fill="#65558f"]')).toHaveCount(1);

  await cardAction(page, 'Violet', 'Rename');
  await page.getByRole('textbox', { name: 'New name' }).fill('<b>Crème</b>');
  await page.keyboard.press('Enter');
  await cardAction(page, '<b>Crème</b>', 'Duplicate');
  await expect(savedTitles(page)).toHaveText(['<b>Crème</b> copy', '<b>Crème</b>']);
  await expect(page).toHaveTitle('<b>Crème</b> · Tonewright');
  await expectAccessible(library(page));

  await page.getByRole('searchbox').fill('50');
  await expect(library(page).getByRole('listitem')).toHaveCount(0);
  await page.getByRole('searchbox').fill('COPY creme #6750');
  await expect(library(page).getByRole('listitem')).toHaveCount(1);
  await cardAction(page, '<b>Crème</b> copy', 'Delete');
  await expect(library(page)).toContainText('No theme has that');
  await expect(library(page).getByRole('button', { name: 'Undo' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(savedTitles(page)).toHaveText(['<b>Crème</b> copy']);

  await page.getByRole('searchbox').clear();
  await cardAction(page, 'Taxi', 'Compare');
  await expect(library(page).getByRole('row', { name: /^Primary, light/ })).toContainText(
    '#65558f#ffcd17',
  );
  await expect(library(page).getByRole('row', { name: 'Style tonal-spot brand' })).toBeVisible();
  await expectAccessible(library(page));
});

test('the Save key includes what is still being typed, on any keyboard layout', async ({
  page,
}) => {
  await openApp(page);
  await primaryField(page).fill('teal');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => storedSeeds(page, 'themes')).toEqual(['teal']);
  await primaryField(page).fill('navy');
  await primaryField(page).dispatchEvent('keydown', { key: 'ы', code: 'KeyS', ctrlKey: true });
  await expect.poll(() => storedSeeds(page, 'themes')).toEqual(['navy']);
});

test('a starter’s colour for dark mode goes when I give my own primary', async ({ page }) => {
  await openApp(page);
  await openLibrary(page);
  await page.getByRole('button', { name: 'Open Harbour' }).click();
  await expectRole(page, 'primary', '#7db8ff', 'dark');
  await typeSeed(page, '#ff6a00');
  await expectRole(page, 'primary', '#ff6a00', 'dark');
});

test('a starter or a new theme replaces no work, and undo leads back from it', async ({ page }) => {
  await openApp(page);
  await typeSeed(page, '#6750a4');
  await openLibrary(page);
  await expect(shelf(page, 'Starters').getByRole('listitem')).toHaveCount(STARTERS.length);
  await page.getByRole('button', { name: 'Open Harbour' }).click();
  await expectRole(page, 'primary', '#002949');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(primaryField(page)).toHaveValue('#6750a4');

  await openLibrary(page);
  await page.getByRole('button', { name: 'New theme' }).click();
  await expect(primaryField(page)).toHaveValue('#146c94');
  await expect(page).toHaveURL(/style=brand/);
  await openLibrary(page);
  await shelf(page, 'Unsaved work').getByRole('button', { name: /^Open/ }).click();
  await expect(primaryField(page)).toHaveValue('#6750a4');
});

test('backups: a released one opens with its colours, and a new one is offered and read back', async ({
  page,
}) => {
  await openApp(page);
  await openLibrary(page);
  await restore(page, readFileSync('src/testing/frozen/v1/backup.json'));
  await expect(library(page).getByRole('note')).toContainText('kept in this browser only');
  const { bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download a backup' }).click(),
  );
  // As Notepad's "Unicode" would save it.
  await restore(page, Buffer.from(`\ufeff${bytes}`.replaceAll('\n', '\r\n'), 'utf16le'));
  await expect(page.getByText('Restored 0 themes; 1 already here')).toBeVisible();
  await restore(page, bytes.subarray(0, 120));
  await expect(page.getByRole('alert')).toContainText(/Nothing was restored.*line/is);

  await shelf(page, 'Saved').getByRole('button', { name: /^Open/ }).click();
  const link = readFileSync('src/testing/frozen/v1/link.txt', 'utf8').trim();
  await expect.poll(() => new URL(page.url()).hash).toBe(new URL(link).hash);
  await expectRole(page, 'primary', '#ffcd17');
});

test('with 1,000 themes it draws only a page of them, and finds any', async ({ page }) => {
  const records = Array.from({ length: 1000 }, (_, index) => [
    `id${index}`,
    {
      tonewright: 1,
      settings: { name: `Theme ${index}`, primary: `hsl(${index} 60% 50%)` },
      updatedAt: index,
    },
  ]);
  await openApp(page);
  await putRecords(page, 'themes', Object.fromEntries(records));
  await openLibrary(page);
  await expect(shelf(page, 'Saved').getByRole('heading')).toHaveText('Saved 1,000');
  await expect(savedTitles(page)).toHaveCount(20);
  await page.getByRole('button', { name: 'Show 60 of 980 more' }).click();
  await expect(savedTitles(page)).toHaveCount(80);
  await page.getByRole('searchbox').fill('theme 123');
  await expect(savedTitles(page)).toHaveText(['Theme 123']);
});
