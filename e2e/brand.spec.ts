import { expect, expectRole, openApp, openView, roleValue, test, typeSeed } from './support/app.ts';

test('a pasted colour is kept, and takes white text, a page and greys by picture', async ({
  page,
}) => {
  await openApp(page);
  await typeSeed(page, '#3b82f6');
  for (const mode of ['light', 'dark']) await expectRole(page, 'primary', '#3b82f6', mode);

  const whiteText = page.getByRole('radio', { name: /White text/ });
  const [promised] = (await whiteText.locator('..').textContent()).match(/#\w{6}/);
  await whiteText.check();
  await expectRole(page, 'on-primary', '#ffffff');
  await expectRole(page, 'primary', promised);

  await page.getByRole('radio', { name: 'Greys: Pure' }).check();
  await expect.poll(() => roleValue(page, 'outline')).toMatch(/^#(\w\w)\1\1$/);
  await page.getByRole('radio', { name: /^Light page.*Cream$/ }).check();
  await expectRole(page, 'background', '#fdf6e3');

  const darkPage = page.getByRole('textbox', { name: 'Dark page' });
  await darkPage.fill('#808080');
  await expect(page.getByRole('alert')).toContainText('mid tone');
  await page.getByRole('radio', { name: /^Dark page.*Auto$/ }).click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await darkPage.fill('#002b36');
  await expectRole(page, 'background', '#002b36', 'dark');
  await expect(page).toHaveURL(
    /style=brand&lightPage=fdf6e3&darkPage=002b36&greyTint=pure&whiteLabel=1/,
  );

  await darkPage.fill('#808080');
  await expect(page.getByRole('alert')).toContainText('mid tone');
  await page.evaluate(() => (location.hash = 'v=1&primary=ff6a00&style=brand&darkPage=002b36'));
  await expectRole(page, 'primary', '#ff6a00');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('Roles shows the steps with their uses, solid and translucent', async ({ page }) => {
  await openApp(page, 'primary=ff6a00&style=brand');
  await openView(page, 'Roles');
  const steps = page.getByRole('group', { name: 'Light steps' });
  await expect(steps.getByRole('button')).toHaveCount(8 * 12);
  const solid = steps.getByRole('button', { name: /Primary 9: Solid/ });
  await expect(solid).toHaveAccessibleName(/^Copy #ff6a00,/);
  await page.getByRole('radio', { name: 'Translucent' }).check();
  await expect(solid).toHaveAccessibleName(/^Copy #ff6a00ff,/);
});
