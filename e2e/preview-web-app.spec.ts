import { expect, expectAccessible, openApp, preview, roleValue, test } from './support/app.ts';
import { showScreen } from './support/preview.ts';

const button = (within, name) => within.getByRole('button', { name, exact: true });

test('the Brand style opens on the web app, which takes the theme’s name and works', async ({
  page,
}) => {
  await openApp(page, `style=brand&charts=9&name=${encodeURIComponent('<b>Acme</b>')}`);
  const app = preview(page);
  await expect(app.getByText('<b>Acme</b>')).toBeVisible();
  const row = (name) => app.getByRole('row', { name });

  await button(app, 'New invoice').press('Enter');
  const dialog = app.getByRole('dialog');
  await expect(dialog.getByRole('textbox', { name: 'Customer' })).toBeFocused();
  await dialog.getByRole('textbox', { name: 'Amount' }).fill('lots');
  await page.keyboard.press('Enter');
  await expect(dialog.getByText('Enter an amount')).toBeVisible();
  await expectAccessible(dialog);
  await dialog.getByRole('textbox', { name: 'Amount' }).fill('1,234.5');
  await page.keyboard.press('Enter');
  await expect(row('Lantern Books')).toContainText('Draft');
  await expect(row('Lantern Books')).toContainText('$1,234.50');
  await expect(button(app, 'New invoice')).toBeFocused();

  await button(app, 'Invoice actions').press('Enter');
  await expect(app.getByRole('menuitem', { name: 'Mark as paid' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(row('Orbit Labs')).toContainText('Paid');

  await app.getByRole('checkbox', { name: 'Kiln & Co' }).check();
  await button(app, 'Invoice actions').click();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('Delete 2 invoices?');
  await button(dialog, 'Delete').click();
  await expect(row(/Orbit Labs|Kiln/)).toHaveCount(0);
  await expect(button(app, 'Invoice actions')).toBeFocused();

  await button(app, 'Send').click();
  await expect(app.getByRole('textbox', { name: 'Email' })).toBeFocused();
  await app.getByRole('menuitem', { name: 'Invite' }).press('Escape');
  await expect(app.getByRole('menu')).toBeHidden();

  await app.getByRole('radio', { name: '12M' }).check();
  await expect(app.getByText('Apr', { exact: true })).toBeVisible();
  await button(app, 'Reports').click();
  await expect(app.getByRole('listitem').filter({ hasText: '$' })).toHaveCount(9);
});

test('hovered and pressed controls take their state roles', async ({ page }) => {
  await openApp(page, 'style=brand&primary=ffe01b');
  async function expectRoleIn(element, property, role) {
    const channels = (await roleValue(page, role))
      .match(/\w\w/g)
      .map((pair) => Number(`0x${pair}`));
    await expect(element).toHaveCSS(property, `rgb(${channels.join(', ')})`);
  }
  for (const [screen, solid, soft] of [
    ['Web app', 'Send', 'Save draft'],
    ['Components', 'Filled', 'Tonal'],
  ]) {
    await showScreen(page, screen);
    const [main, quiet] = [solid, soft].map((name) => button(preview(page), name));
    await expectRoleIn(main, 'border-top-color', 'primary-border');
    await quiet.hover();
    await expectRoleIn(quiet, 'background-color', 'secondary-container-hover');
    await main.hover();
    await expectRoleIn(main, 'background-color', 'primary-hover');
    await page.mouse.down();
    await expectRoleIn(main, 'background-color', 'primary-pressed');
    await page.mouse.up();
  }
});
