import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { MISREAD } from '../src/testing/misread.ts';
import {
  expect,
  expectAccessible,
  expectRole,
  openApp,
  PHONE,
  primaryField,
  test,
} from './support/app.ts';

const VARIABLES = `:root {
  --primary: #7c3aed; --text-primary: #18181b;
  --destructive: #dc2626; --chart-1: #e76f51; --veil: rgb(0 0 0 / 40%);
  --lost: var(--nowhere); --radius: 0.25rem;
}`;

// With a quiet accent in dark mode, as shadcn/ui means it, every pair can be repaired.
const MORE_RULES = '.dark { --accent: #3d4466 } .theme-rose { --primary: #e11d48 }';

const dialog = (page) => page.getByRole('dialog', { name: 'Import' });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const file = (name, content, mimeType = 'text/plain') => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});

async function pick(page, label, ...files) {
  const choosing = page.waitForEvent('filechooser');
  await button(page, label).click();
  await (await choosing).setFiles(files);
}

async function importFiles(page, ...files) {
  await button(page, 'Import').click();
  await pick(page, 'Choose files', ...files);
}

const drop = (page, name, text) =>
  page.evaluate(
    ([fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [name, text],
  );

test('seeds are shown first, can be reassigned, and apply as one undo step', async ({ page }) => {
  await openApp(page, 'primary=146c94&density=-1');
  await importFiles(page, file('globals.css', VARIABLES));
  const seeds = page.getByRole('list', { name: 'Seeds' });
  await expect(seeds).toContainText('#7c3aed');
  await expect(dialog(page).getByRole('row', { name: 'veil' })).toContainText('40%');
  expect(page.url()).not.toContain('7c3aed');
  await expectAccessible(dialog(page));

  await button(page, 'Use chart-1').click();
  await button(page, 'Use as tertiary').click();
  await button(page, 'Use veil').click();
  await expect(page.getByText('without its transparency')).toBeVisible();
  await button(page, 'Add as custom colour').click();
  await button(page, 'Leave out Error').click();
  await page.getByRole('radio', { name: 'Skipped 1' }).check();
  await expect(page.getByRole('list', { name: 'Skipped' })).toContainText('“--nowhere”');
  await expectAccessible(dialog(page));

  await button(page, 'Apply to my theme').click();
  await expectRole(page, 'primary', '#7c3aed');
  await expect(page).toHaveURL(
    /#v=1&primary=7c3aed&tertiary=e76f51&style=brand&exact=1&strongText=1&custom=veil:000000&radius=4&density=-1$/,
  );
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page).toHaveURL(/primary=146c94&density=-1$/);
});

test('a shipped theme is audited, repaired and exported back, and a new seed releases its values', async ({
  page,
}) => {
  await openApp(page, 'v=1');
  await drop(page, 'globals.css', `${MISREAD['shadcn-cream.css']} ${MORE_RULES}`);
  const seeds = page.getByRole('list', { name: 'Seeds' });
  await page.getByRole('radio', { name: 'rose' }).check();
  await expect(seeds).toContainText('#e11d48');
  await page.getByRole('radio', { name: 'Default' }).check();
  await expect(seeds).toContainText('#2f6f4f');
  await page.getByRole('radio', { name: 'Only the brand colours' }).check();
  await expect(seeds).not.toContainText('Light page');
  await page.getByRole('radio', { name: 'The whole theme' }).check();

  const count = dialog(page).getByRole('status');
  await expect(count).toContainText('fail in shadcn/ui');
  await expectAccessible(dialog(page));
  const failing = await count.innerText();
  await button(page, 'Fill in dark values').click();
  await expect(count).not.toHaveText(failing);
  await dialog(page)
    .getByRole('button', { name: /^Repair/ })
    .click();
  await expect(count).toContainText('pass in shadcn/ui');
  await button(page, 'Open and export').click();
  await expect(page.getByRole('dialog', { name: 'Export' })).toContainText('--card: #fffaf0');
  await page.keyboard.press('Escape');
  await expectRole(page, 'background', '#f6efe0');

  await primaryField(page).fill('color-mix(in srgb, #ff0000 20%, #0000ff)');
  await expect(page).toHaveURL(/primary=3300cc.*primary:2f6f4f/);
  await expect(page.getByText('do not follow the new primary')).toBeVisible();
  await button(page, 'Release').click();
  await expect(page).not.toHaveURL(/primary:2f6f4f/);
  await expect(page).toHaveURL(/card:fffaf0/);
});

test('an edited export in a zip opens whole, with the edit as a pin', async ({ page }) => {
  const css = readFileSync('src/testing/frozen/v1/export.css', 'utf8');
  const edited = css.replace(/(--md-sys-color-secondary: )#\w+/, '$1#553311');
  await openApp(page, 'v=1');
  await importFiles(page, file('theme.zip', zipSync({ 'web/theme.css': strToU8(edited) })));
  await expect(page.getByRole('switch', { name: 'Keep the file’s exact values' })).toBeChecked();
  await button(page, 'Open theme').click();
  await expectRole(page, 'secondary', '#553311');
  await expectRole(page, 'primary', '#0b6e99');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(primaryField(page)).toHaveValue('#146c94');
});

test('pasted text can be mended, and used by keyboard alone', async ({ page }) => {
  await openApp(page, 'v=1');
  await button(page, 'Import').click();
  const box = page.getByRole('textbox', { name: /paste colours/ });
  await box.fill('{\n"a": "#264653"\n"b": "#2a9d8f"}');
  await box.press('ControlOrMeta+Enter');
  await expect(dialog(page).getByRole('alert')).toContainText('line 3');
  await expect(box).toHaveValue(/#264653/);
  await expectAccessible(dialog(page));

  await box.fill('https://coolors.co/264653-2a9d8f-e9c46a');
  await box.press('ControlOrMeta+Enter');
  await page.getByRole('textbox', { name: 'Search the list' }).focus();
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
  await expect(button(page, 'Use #e9c46a')).toBeFocused();
  await page.keyboard.press('Enter');
  await button(page, 'Use as primary').press('Enter');
  await button(page, 'Apply to my theme').press('Enter');
  await expect(primaryField(page)).toHaveValue('#e9c46a');
  await expect(button(page, 'Import')).toBeFocused();
});

test('a missing alias is named, and its file can be added', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openApp(page, 'v=1');
  await drop(page, 'light.json', '{"primary": {"$type": "color", "$value": "{blue}"}}');
  await expect(dialog(page).getByRole('alert')).toContainText('“blue”, which is missing');
  await pick(page, 'Add the missing file', file('base.json', '{"blue": {"$value": "#0055cc"}}'));
  await expect(page.getByRole('list', { name: 'Seeds' })).toContainText('#0055cc');
  await expectAccessible(dialog(page));
});

test('a newer theme file warns, a huge file is refused, and an image goes on', async ({ page }) => {
  await openApp(page, 'v=1');
  await drop(page, 'new.json', '{"tonewright": 9, "settings": {"primary": "#aa0000"}}');
  await expect(dialog(page).getByRole('alert')).toContainText('A newer Tonewright');
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(21 * 2 ** 20)], 'huge.json'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(dialog(page).getByRole('alert')).toContainText('the limit is 20 MB');
  const png = PNG.sync.write(new PNG({ width: 4, height: 4 }));
  await pick(page, 'Choose files', file('logo.png', png, 'image/png'));
  await expect(page.getByRole('dialog', { name: 'Colours from an image' })).toBeVisible();
});
