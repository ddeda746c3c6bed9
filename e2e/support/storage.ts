import { expect } from './app.ts';

/** Puts records in one of the app’s own IndexedDB stores, and gives all that it then holds. */
function inStore(page, shelf, records) {
  return page.evaluate(
    ([name, toPut]) =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open(`tonewright-${name}`);
        opening.onupgradeneeded = () => opening.result.createObjectStore(name);
        opening.onerror = () => reject(opening.error);
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(name, 'readwrite');
          const store = transaction.objectStore(name);
          for (const [id, record] of Object.entries(toPut)) store.put(record, id);
          const [keys, values] = [store.getAllKeys(), store.getAll()];
          transaction.oncomplete = () => {
            opening.result.close();
            resolve(Object.fromEntries(keys.result.map((key, at) => [key, values.result[at]])));
          };
        };
      }),
    [shelf, records],
  );
}

export const putRecords = inStore;
export const storedRecords = (page, shelf) => inStore(page, shelf, {});

export const storedSeeds = async (page, shelf) =>
  Object.values(await storedRecords(page, shelf))
    .map((record) => record.settings.primary)
    .toSorted();

export const library = (page) => page.getByRole('dialog', { name: 'Library' });
export const shelf = (page, name) => library(page).getByRole('region', { name, exact: true });

export async function openLibrary(page) {
  await page.getByRole('button', { name: 'Library' }).click();
  await expect(shelf(page, 'Starters')).toBeVisible();
}

export async function cardAction(page, title, action) {
  await library(page)
    .getByRole('button', { name: `Actions for ${title}`, exact: true })
    .first()
    .click();
  await page
    .getByRole('dialog', { name: `Actions for ${title}` })
    .getByRole('button', { name: action })
    .click();
}

export async function saveAs(page, name) {
  await page.getByRole('textbox', { name: 'Theme name' }).fill(name);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Saved', exact: true })).toBeVisible();
}
