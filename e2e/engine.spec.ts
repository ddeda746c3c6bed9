import { expect, openApp, openView, preview, test } from './support/app.ts';

const inLink = (page, pair) => expect.poll(() => page.url().split(/[#&]/)).toContain(pair);

test('the Roles view shows every role, says why, pins, and refuses a circle', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openApp(page, 'primary=6750a4&lightPins=secondary:@primary');
  const variables = (await preview(page).getAttribute('style')).match(/--md-sys-color-[\w-]+:/g);
  await openView(page, 'Roles');
  await expect(page.getByRole('button', { name: /^Edit .*, light$/ })).toHaveCount(
    variables.length,
  );

  const swatch = page.locator('[data-role="primary"]').first();
  await expect(swatch).toHaveText('PrimaryPrimary 40#65558f6.4:1');
  await swatch.getByRole('button', { name: 'Copy #65558f' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('#65558f');

  await page.getByRole('button', { name: 'Edit Primary, light' }).click();
  const editor = page.getByRole('dialog', { name: 'Primary, light' });
  await expect(editor).toContainText('Tone 40 of your Primary palette. It reaches 6.4');
  await editor.getByRole('radio', { name: 'Another role' }).check();
  await editor.getByRole('combobox', { name: 'Same as' }).selectOption('secondary');
  await expect(editor.getByRole('alert')).toContainText('secondary → primary → secondary');
  await editor.getByRole('radio', { name: 'Colour' }).check();
  await editor.getByRole('textbox', { name: 'Pinned colour' }).fill('#ffcd17');
  await inLink(page, 'lightPins=secondary:@primary,primary:ffcd17');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Edit On primary, light' }).click();
  await expect(page.getByRole('dialog')).toContainText('because it had 1.50:1 with Primary');
});

test('two pins that clash are counted in the top bar, which leads to the Contrast view', async ({
  page,
}) => {
  await openApp(page, 'lightPins=primary:777777,onPrimary:888888');
  await page.getByRole('banner').getByRole('button', { name: '1 contrast failure' }).click();
  await expect(page.getByRole('tab', { name: 'Contrast', selected: true })).toBeVisible();
});
