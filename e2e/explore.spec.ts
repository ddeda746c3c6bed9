import {
  expect,
  expectAccessible,
  expectRole,
  openApp,
  PHONE,
  preview,
  primaryField,
  test,
} from './support/app.ts';
import { settingsPanel } from './support/settings.ts';

const strip = (page) => page.getByRole('region', { name: 'Explore' });
const inStrip = (page, name) => strip(page).getByRole('button', { name, exact: true });
const inPanel = (page, name) => settingsPanel(page).getByRole('button', { name, exact: true });
const linkOf = (page) => new URLSearchParams(new URL(page.url()).hash.slice(1));

test('a starter gives a whole look, and can keep my brand colour', async ({ page }) => {
  await openApp(page, 'name=Acme&primary=e50914&style=brand');
  await inPanel(page, 'Starters').click();
  await expect(strip(page).getByRole('toolbar').getByRole('button')).toHaveCount(24);
  await inStrip(page, 'Keep my brand colours').click();
  await inStrip(page, 'Gazette').click();
  await expectRole(page, 'background', '#faf5e9');
  await expectRole(page, 'primary', '#e50914');
  await expect(preview(page)).toHaveCSS('font-family', /Source Serif 4/);
  await expect(inStrip(page, 'Gazette')).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(strip(page));

  await inStrip(page, 'Keep my brand colours').click();
  await inStrip(page, 'Gazette').press('ArrowRight');
  await page.keyboard.press('Enter');
  await expectRole(page, 'primary', '#ffcd17');
  await expect(page).toHaveURL(/name=Acme&primary=ffcd17/);

  await inStrip(page, 'Harbour').click();
  await expectRole(page, 'primary', '#7db8ff', 'dark');
  await primaryField(page).fill('#ff6a00');
  await expectRole(page, 'primary', '#ff6a00', 'dark');
  await inStrip(page, 'Harbour').press('Escape');
  await expect(strip(page)).toBeHidden();
  await expect(inPanel(page, 'Starters')).toBeFocused();
});

test('on a phone, Shuffle changes all but the locked parts, one undo step a press', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await openApp(page, 'primary=e50914&headingFont=Roboto&radius=1&lightPins=primary:aa0000');
  await inPanel(page, 'Shuffle').click();
  await expect.poll(() => linkOf(page).get('style')).toBe('brand');
  await expect(page.getByText('Pins and imported values went')).toBeVisible();
  const first = linkOf(page);
  expect(first.get('headingFont')).not.toBe('Roboto');
  expect(first.get('radius')).not.toBe('1');
  await expect(preview(page)).toBeInViewport();

  await inStrip(page, 'Keep my corners').click();
  await inPanel(page, 'Shuffle').click();
  await expect.poll(() => linkOf(page).get('primary')).not.toBe(first.get('primary'));
  expect(linkOf(page).get('radius')).toBe(first.get('radius'));

  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => String(linkOf(page))).toBe(String(first));
  await page.keyboard.press('ControlOrMeta+z');
  await expect(primaryField(page)).toHaveValue('#e50914');
});
