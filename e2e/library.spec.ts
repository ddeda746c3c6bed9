import { readFileSync } from 'node:fs';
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
  storedRecords,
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
  await expectAccessible(page);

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
  await expect(library(page).getByRole('row', { name: 'Exact Off On' })).toBeVisible();
  await expectAccessible(page);
});

test('a saved theme changes only when it is saved again', async ({ page }) => {
  await openApp(page, 'primary=6750a4');
  await saveAs(page, 'Violet');
  await typeSeed(page, '#00a4dc');
  await expect.poll(() => storedSeeds(page, 'drafts')).toEqual(['#00a4dc']);
  expect(await storedSeeds(page, 'themes')).toEqual(['#6750a4']);
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => storedSeeds(page, 'themes')).toEqual(['#00a4dc']);
});

test('a double click saves once, with what is still being typed', async ({ page }) => {
  await openApp(page);
  await page.getByRole('button', { name: 'Save', exact: true }).dblclick();
  await expect(page.getByRole('button', { name: 'Saved', exact: true })).toBeVisible();
  await primaryField(page).fill('teal');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => storedSeeds(page, 'themes')).toEqual(['teal']);
});

test('there are twelve starters, and undo leads back from one', async ({ page }) => {
  await openApp(page, 'primary=6750a4');
  await openLibrary(page);
  await expect(shelf(page, 'Starters').getByRole('listitem')).toHaveCount(12);
  await page.getByRole('button', { name: 'Open Harbour' }).click();
  await expectRole(page, 'primary', '#002949');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(primaryField(page)).toHaveValue('#6750a4');
});

test('a backup restores everything in another profile, once, and replaces nothing', async ({
  page,
  browser,
  baseURL,
}) => {
  const records = {
    a: { tonewright: 1, settings: { name: 'One', primary: '#00aa55' }, updatedAt: 2 },
    b: { tonewright: 7, settings: { name: 'Future', sparkle: [1] }, updatedAt: 1 },
  };
  await openApp(page);
  await putRecords(page, 'themes', records);
  await typeSeed(page, '#ff5a1f');
  await openLibrary(page);
  const { bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Back up all' }).click(),
  );

  const other = await browser.newPage({ baseURL, serviceWorkers: 'block' });
  const own = { tonewright: 1, settings: { name: 'Own', primary: '#111111' }, updatedAt: 3 };
  await openApp(other);
  await putRecords(other, 'themes', { a: own });
  await openLibrary(other);
  await restore(other, bytes);
  await expect(savedTitles(other)).toHaveText(['Untitled theme', 'Own', 'One', 'Future']);
  // As Notepad's "Unicode" would save it.
  await restore(other, Buffer.from(`\ufeff${bytes}`.replaceAll('\n', '\r\n'), 'utf16le'));
  await expect(other.getByText('Restored 0 themes; 3 already here')).toBeVisible();
  await restore(other, bytes.subarray(0, 120));
  await expect(other.getByRole('alert')).toContainText(/Nothing was restored.*line/is);
  expect(await storedRecords(other, 'themes')).toMatchObject({ a: own, b: records.b });
  await other.close();
});

test('a frozen version 1 backup opens with its colours', async ({ page }) => {
  await openApp(page);
  await openLibrary(page);
  await restore(page, readFileSync('src/testing/frozen/v1/backup.json'));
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
  await page.getByRole('button', { name: 'Show 60 more' }).click();
  await expect(savedTitles(page)).toHaveCount(80);
  await page.getByRole('searchbox').fill('theme 123');
  await expect(savedTitles(page)).toHaveText(['Theme 123']);
});
