import { readFileSync } from 'node:fs';
import { expect, expectAccessible, openApp, preview, test } from './support/app.ts';
import { openSection, settingsPanel } from './support/settings.ts';

const bytesOf = (path) => readFileSync(`e2e/node_modules/open-dyslexic/${path}`);
const file = (name, buffer) => ({ name, buffer, mimeType: 'application/octet-stream' });
const notices = (page) => page.getByRole('region', { name: 'Notices' });
const fontButton = (page, label) => page.getByRole('button', { name: new RegExp(`^${label}:`) });

/** The faces of a family that the page can draw with, by weight. */
const loadedWeights = (page, family) =>
  page.evaluate(
    (name) =>
      [...document.fonts]
        .filter((face) => face.family === name && face.status === 'loaded')
        .map((face) => face.weight)
        .toSorted(),
    family,
  );

async function choose(page, files) {
  const button = page.getByRole('button', { name: 'Add your own font' });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles(files);
}

test('a dropped font is used, survives a reload, and is missed once it is removed', async ({
  page,
}) => {
  await openApp(page);
  const faces = ['otf/OpenDyslexic-Regular.otf', 'ttf/OpenDyslexic-Bold.ttf'];
  await page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of files) {
        const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
        dataTransfer.items.add(new File([bytes], name));
      }
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    faces.map((path) => [path.slice(4), bytesOf(path).toString('base64')]),
  );
  await expect(preview(page)).toHaveCSS('font-family', /^"?OpenDyslexic/);
  await expect(fontButton(page, 'Headings')).toBeFocused();
  await expect(page).toHaveURL(/headingFont=OpenDyslexic&bodyFont=OpenDyslexic/);

  await page.reload();
  await expect.poll(() => loadedWeights(page, 'OpenDyslexic')).toEqual(['400', '700']);
  await expect(page.getByText('Font missing')).toBeHidden();

  await openSection(page, 'Type');
  await fontButton(page, 'Body').click();
  await page.getByRole('button', { name: 'Remove OpenDyslexic from this browser' }).click();
  await expect(page.getByText('This font is not on this device')).toHaveCount(2);
  await page.reload();
  await expect(notices(page)).toContainText('This device lacks OpenDyslexic');
});

test('someone who lacks the font can add it, and bad files are refused by name', async ({
  page,
}) => {
  await openApp(page, 'headingFont=OpenDyslexic');
  await notices(page).getByRole('button', { name: 'Add the font' }).click();
  await expect(page.getByRole('button', { name: 'Add your own font' })).toBeFocused();
  const whole = bytesOf('otf/OpenDyslexic-Regular.otf');
  await choose(page, [
    file('page.woff2', Buffer.from('<!doctype html>')),
    file('huge.ttf', Buffer.alloc(10_200_000)),
    file('half.otf', whole.subarray(0, whole.length / 2)),
    file('whole.woff', bytesOf('woff/OpenDyslexic-Regular.woff')),
  ]);
  await expect(notices(page)).toContainText(/“page.woff2” was not added.*not a WOFF2/);
  await expect(notices(page)).toContainText(/“huge.ttf” was not added.*10\.2 MB.*10 MB at most/);
  await expect(notices(page)).toContainText(/“half.otf” was not added.*cut short/);
  await expect(notices(page)).toContainText('Added OpenDyslexic');
  await expect(page.getByText('This font is not on this device')).toBeHidden();
  await expect(page).not.toHaveURL(/bodyFont/);
});

test('a bundled font loads only when wanted; an installed or any other family can be chosen', async ({
  page,
}) => {
  const fetched = new Set();
  page.on('request', (request) => {
    const [, family] = /([\w-]+)-latin.*woff2$/.exec(request.url()) ?? [];
    if (family) fetched.add(family);
  });
  await page.context().grantPermissions(['local-fonts']);
  await openApp(page, 'headingFont=Fraunces');
  await openSection(page, 'Type');
  await expect.poll(() => [...fetched].toSorted()).toEqual(['fraunces', 'inter']);

  await fontButton(page, 'Body').click();
  await expectAccessible(page.getByRole('dialog'));
  await page.getByRole('button', { name: 'Installed fonts' }).click();
  const installed = page.getByRole('group', { name: 'Installed here' }).getByRole('button').first();
  const family = await installed.textContent();
  await installed.click();
  await expect(preview(page)).toHaveCSS('font-family', new RegExp(`^"?${family}`));

  await fontButton(page, 'Body').click();
  await page
    .getByRole('textbox', { name: 'Search, or type any family' })
    .fill(`font-family: 'No </style>; Such', serif;`);
  await page.keyboard.press('Enter');
  await expect(preview(page)).toHaveCSS('font-family', /^"No <\/style>; Such", system-ui/);
  await expect(page.getByText('This font is not on this device')).toBeVisible();
  await expectAccessible(settingsPanel(page));
});
