import { expect, preview } from './app.ts';

/** Each screen, with a text that only it shows. */
export const SCREENS = {
  'Web app': 'Request a payment',
  Dashboard: 'Latest orders',
  'Phone app': 'Weekly goal',
  Website: 'Hold your place',
  Components: 'Type scale',
};

export async function showScreen(page, name) {
  await page.getByRole('radiogroup', { name: 'Screen' }).getByRole('radio', { name }).check();
  const last = page.locator('[data-preview]').last();
  await expect(last.getByText(SCREENS[name])).toBeAttached();
  await expect(preview(page).getByText(SCREENS[name])).toBeAttached();
}
