import { expect, expectAccessible, openApp, preview, test } from './support/app.ts';
import { openSection } from './support/settings.ts';

const dispatch = (page) => preview(page).getByRole('button', { name: 'Dispatch' });

test('shape, density and component colours reach the preview and the link', async ({ page }) => {
  await openApp(page, 'lightPins=tertiary:aa0055,primaryContainer:ddeeff');
  await openSection(page, 'Shape and shadow');
  await expect(dispatch(page)).toHaveCSS('height', '40px');

  await page.getByRole('radio', { name: 'Corners: Square' }).check();
  await expect(dispatch(page)).toHaveCSS('border-radius', '0px');
  await openSection(page, 'Spacing and components');
  await page.getByText('Corners by component').click();
  await page.getByRole('slider', { name: 'Button corners', exact: true }).fill('7');
  await page.getByRole('radio', { name: 'Density: Tightest' }).check();
  await page.getByRole('radio', { name: 'App bar and sidebar: Tinted' }).check();
  await page.getByRole('radio', { name: 'Buttons in tertiary' }).check();
  await expectAccessible(page);

  await expect(page).toHaveURL(/components=button:tertiary/);
  await page.reload();
  await expect(dispatch(page)).toHaveCSS('border-radius', '7px');
  await expect(dispatch(page)).toHaveCSS('height', '28px');
  await expect(dispatch(page)).toHaveCSS('background-color', 'rgb(170, 0, 85)');
  const appBar = preview(page).getByText('Waymark').locator('..');
  await expect(appBar).toHaveCSS('background-color', 'rgb(221, 238, 255)');

  await openSection(page, 'Spacing and components');
  await page.getByText('Corners by component').click();
  await page.getByRole('button', { name: 'Reset Button corners' }).click();
  await expect(dispatch(page)).toHaveCSS('border-radius', '0px');
  await page.getByRole('radio', { name: 'Buttons in primary' }).check();
  await expect(page).not.toHaveURL(/components=|radii=/);
});
