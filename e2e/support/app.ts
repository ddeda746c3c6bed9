import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';

/** Fails a test whose page throws, breaks the security policy, or calls another origin. */
export const test = base.extend({
  page: async ({ page, baseURL }, run) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (/Content Security Policy/i.test(message.text())) faults.push(message.text());
    });
    page.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      const foreign = protocol.startsWith('http') && hostname !== new URL(baseURL).hostname;
      if (foreign) faults.push(`Request to ${request.url()}`);
    });
    await run(page);
    expect(faults).toEqual([]);
  },
});

export { expect };
export { expectAccessible } from './axe.ts';

export const PHONE = { width: 390, height: 844 };
export const LAPTOP = { width: 1024, height: 768 };

export const viewPanel = (page) => page.getByRole('tabpanel').first();

/** How many pixels of an element's content lie beyond its right edge. */
export const sidewaysOverflow = (locator) =>
  locator.evaluate((box) => box.scrollWidth - box.clientWidth);

export const preview = (page, mode = 'light') => page.locator(`[data-preview="${mode}"]`).first();

export async function openApp(page, fragment = '') {
  await page.goto(fragment ? `./#${fragment}` : './');
  await expect(page.locator('[data-preview]').first()).toBeVisible();
}

export const openView = (page, name) =>
  page.getByRole('tablist', { name: 'Views' }).getByRole('tab', { name }).click();

export const primaryField = (page) => page.getByRole('textbox', { name: 'Primary', exact: true });

export async function typeSeed(page, text) {
  await primaryField(page).fill(text);
  await primaryField(page).press('Enter');
}

/** The value of a role, in kebab case, on a previewed theme. */
export const roleValue = (page, role, mode = 'light') =>
  preview(page, mode).evaluate(
    (element, name) => getComputedStyle(element).getPropertyValue(`--md-sys-color-${name}`),
    role,
  );

export const expectRole = (page, role, hex, mode = 'light') =>
  expect.poll(() => roleValue(page, role, mode)).toBe(hex);

/** Runs an action that starts a download, and gives the file. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
