import {
  downloaded,
  expect,
  expectRole,
  openApp,
  openView,
  preview,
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

const nameField = (page) => page.getByRole('textbox', { name: 'Theme name' });

async function newTab(context, fragment) {
  const tab = await context.newPage();
  await openApp(tab, fragment);
  return tab;
}

test('a reload keeps an edit, even in the middle of typing', async ({ page }) => {
  await openApp(page);
  await typeSeed(page, '#ff5a1f');
  await nameField(page).pressSequentially('Ember');
  await page.reload();
  await expect(primaryField(page)).toHaveValue('#ff5a1f');
  await expect(nameField(page)).toHaveValue('Ember');

  // A colour's name is applied only after a pause in the typing, which this clock never allows.
  await page.evaluate(() => void (window.setTimeout = () => 0));
  await primaryField(page).fill('teal');
  await page.reload();
  await expect(primaryField(page)).toHaveValue('teal');
});

test('a snapshot stays with its own theme, and cannot be saved over another', async ({ page }) => {
  const record = (name, primary) => ({ tonewright: 1, settings: { name, primary } });
  await openApp(page);
  await putRecords(page, 'themes', { a: record('A', '#aa0000'), b: record('B', '#0000bb') });
  const open = async (name) => {
    await openLibrary(page);
    await page.getByRole('button', { name: `Open ${name}`, exact: true }).click();
    await expect(nameField(page)).toHaveValue(name);
  };
  const goBack = page.getByRole('button', { name: 'Go back to it' });
  await open('A');
  await page.getByRole('combobox', { name: /Compare/ }).selectOption('snapshot');
  await expect(goBack).toBeVisible();
  await open('B');
  await expect(goBack).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(goBack).toBeVisible();
});

test('a tab closed before IndexedDB has the edit keeps it', async ({ context }) => {
  const tab = await newTab(context);
  await tab.evaluate(() => {
    IDBDatabase.prototype.transaction = () => ({
      objectStore: () => ({ put() {}, transaction: {} }),
    });
  });
  await typeSeed(tab, '#ff5a1f');
  await tab.close();
  await expect(primaryField(await newTab(context))).toHaveValue('#ff5a1f');
});

test('two tabs keep their own drafts and saves, and each sees what the other does', async ({
  page,
  context,
}) => {
  await openApp(page, 'primary=111111');
  await saveAs(page, 'Shared');
  const other = await newTab(context);
  await expect(nameField(other)).toHaveValue('Shared');
  await typeSeed(other, '#0000ff');
  await typeSeed(page, '#ff0000');
  await expect.poll(() => storedSeeds(page, 'drafts')).toEqual(['#0000ff', '#ff0000']);

  await saveAs(page, 'Shared');
  await openLibrary(page);
  await saveAs(other, 'Shared');
  await expect(other.getByRole('alert')).toContainText('the library now has both versions');
  await expect(shelf(page, 'Saved').getByRole('listitem')).toHaveCount(2);
  expect(await storedSeeds(page, 'themes')).toEqual(['#0000ff', '#ff0000']);
  await cardAction(page, 'Shared', 'Delete');
  await expect(other.getByRole('button', { name: 'Save', exact: true })).toBeVisible();
});

const BROKEN_STORAGE = {
  full: () => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  },
  blocked: () => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  },
  missing: () => {
    for (const name of ['indexedDB', 'localStorage'])
      Object.defineProperty(window, name, { value: undefined });
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${state} the app works, says so, and offers the link and a file`, async ({
    page,
  }) => {
    await page.addInitScript(breakStorage);
    await openApp(page, 'primary=111111');
    await typeSeed(page, '#6750a4');
    await expectRole(page, 'primary', '#65558f');
    const warning = page.getByRole('alert').filter({ hasText: 'cannot save' });
    await expect(warning).toContainText(state);
    await expect(warning.getByRole('button', { name: 'Copy link' })).toBeVisible();
    const file = await downloaded(page, () =>
      warning.getByRole('button', { name: 'Download theme file' }).click(),
    );
    expect(JSON.parse(file.bytes).settings.primary).toBe('#6750a4');

    await warning.getByRole('button', { name: 'Dismiss' }).click();
    await page.getByRole('button', { name: 'Not saved' }).click();
    await expect(warning).toBeVisible();
    await openLibrary(page);
  });
}

test('damaged and newer records harm nothing, download whole, and are never overwritten', async ({
  page,
}) => {
  const newer = {
    tonewright: 2,
    settings: { name: 'Future', primary: '#ff0000', sparkle: 3 },
    updatedAt: 5,
  };
  const records = {
    good: { tonewright: 1, settings: { name: 'Good', primary: '#00aa55' }, updatedAt: 1 },
    damaged: '{"tonewright":1,"sett',
    newer,
  };
  await openApp(page);
  await putRecords(page, 'themes', records);
  await putRecords(page, 'drafts', { newer });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('A newer Tonewright made this theme');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await typeSeed(page, '#123456');

  await openLibrary(page);
  await expect(shelf(page, 'Saved').getByRole('listitem')).toHaveText([
    /Future.*newer version/,
    /Good/,
    /Damaged/,
  ]);
  for (const [title, record] of [
    ['Damaged theme', records.damaged],
    ['Future', newer],
  ]) {
    expect(
      JSON.parse((await downloaded(page, () => cardAction(page, title, 'Download'))).bytes),
    ).toEqual(record);
  }
  await library(page).getByRole('button', { name: 'Open Future' }).first().click();
  await saveAs(page, 'Mine');
  expect(await storedRecords(page, 'themes')).toMatchObject(records);
  expect(await storedRecords(page, 'drafts')).toMatchObject({ newer });
});

test('Share says that a local link stays here, and offers the file, as for a long link', async ({
  page,
}) => {
  await page.context().grantPermissions(['clipboard-write']);
  await openApp(page, 'primary=6750a4');
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('This link opens only on this machine')).toBeVisible();
  const offered = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download as a file' }).click(),
  );
  expect(JSON.parse(offered.bytes).settings).toEqual({ primary: '#6750a4' });

  const custom = Array.from(
    { length: 30 },
    (_, index) => `${'Long+name+'.repeat(6)}${index}:e6007e`,
  );
  await openApp(page, `name=Long&custom=${custom}`);
  await expect(nameField(page)).toHaveValue('Long');
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('longer than 2,000');
  const file = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download theme file' }).click(),
  );
  expect(JSON.parse(file.bytes).settings.custom).toHaveLength(30);
});

test('a view that crashes or fails to load takes nothing with it', async ({ page }) => {
  await page.route('**/assets/LabView-*.js', (route) => route.abort());
  await page.route('**/assets/RolesView-*.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'export default () => { throw new Error("Oops") }',
    }),
  );
  await openApp(page, 'primary=6750a4');
  await openView(page, 'Lab');
  await expect(page.getByRole('alert')).toContainText(
    /The Lab view could not be shown.*did not load/,
  );
  await openView(page, 'Roles');
  await expect(page.getByRole('alert')).toContainText(/The Roles view could not be shown.*Oops/);
  await typeSeed(page, '#00a4dc');
  await openView(page, 'Preview');
  await expect(preview(page)).toBeVisible();
  await expectRole(page, 'primary', '#1c6585');
});
