import { expect } from '@playwright/test';
import { By, Key } from 'selenium-webdriver';
import { needsTools } from './tools.mjs';
import { test } from './webkit.ts';

needsTools('WebKitWebDriver', 'Xvfb');

const ROLES = ['primary', 'on-primary', 'surface', 'on-surface-variant', 'outline', 'chart-3'];

const named = (name) => `[@aria-label="${name}" or normalize-space()="${name}"]`;
const press = (driver, name, within = '') =>
  driver.findElement(By.xpath(`${within}//*[self::button or @role="tab"]${named(name)}`)).click();
const textOf = (driver, selector) => () =>
  driver.executeScript((one) => document.querySelector(one)?.textContent ?? '', selector);

/** The roles as they are painted, by way of a text colour, on the element of a selector. */
const rolesOn = (driver, selector) =>
  driver.executeScript(
    (one, roles) => {
      const probe = document.querySelector(one)?.appendChild(document.createElement('i'));
      const colors = roles.map((role) => {
        probe?.style.setProperty('color', `var(--md-sys-color-${role})`);
        return probe && getComputedStyle(probe).color;
      });
      probe?.remove();
      return colors;
    },
    selector,
    ROLES,
  );

/** Notes errors in `window.faults`, and takes downloads into `window.saved`, for WebDriver has none. */
function watchPage() {
  window.faults = [];
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) => faults.push(event.violatedDirective));
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => createObjectURL((window.saved = blob));
  HTMLAnchorElement.prototype.click = () => {};
}

async function openApp(driver, address) {
  await driver.get('about:blank');
  await driver.get(address);
  await driver.executeScript(watchPage);
  await driver.findElement(By.css('[data-preview="dark"]'));
}

const faultsOf = (driver) => driver.executeScript(() => window.faults);

test('in WebKit, from a seed, through a link, to a file with the preview’s colours', async ({
  webkit,
  baseURL,
}) => {
  const shown = async () => ({
    light: await rolesOn(webkit, '[data-preview="light"]'),
    dark: await rolesOn(webkit, '[data-preview="dark"]'),
  });
  await openApp(webkit, baseURL);
  const field = webkit.findElement(By.xpath('//input[@id=//label[.="Primary"]/@for]'));
  await field.clear();
  await field.sendKeys('6750A4', Key.ENTER);
  await expect.poll(async () => (await shown()).light[0]).toBe('rgb(103, 80, 164)');
  const colors = await shown();
  await press(webkit, 'Share');
  await expect.poll(textOf(webkit, '[aria-label="Notices"]')).toContain('Copied the link');
  const link = await webkit.getCurrentUrl();
  expect(link).toContain('primary=6750a4');
  expect(await faultsOf(webkit)).toEqual([]);

  await openApp(webkit, link);
  await expect.poll(shown).toEqual(colors);
  await press(webkit, 'Export');
  await expect.poll(textOf(webkit, '[role="dialog"]')).toContain('--md-sys-color-primary');
  await press(webkit, 'Download', '//*[@role="dialog"]');
  const savedText = () => webkit.executeScript(() => window.saved?.text() ?? '');
  await expect.poll(savedText).toContain('#6750a4');
  const css = await savedText();
  expect(await faultsOf(webkit)).toEqual([]);

  await webkit.get('about:blank');
  for (const mode of ['light', 'dark']) {
    await webkit.executeScript(
      (text, theme) => {
        document.adoptedStyleSheets = [new CSSStyleSheet()];
        document.adoptedStyleSheets[0].replaceSync(text);
        document.documentElement.dataset.theme = theme;
      },
      css,
      mode,
    );
    expect(await rolesOn(webkit, 'body'), mode).toEqual(colors[mode]);
  }
});

test('in WebKit, every view opens, and a saved theme is there on the next visit', async ({
  webkit,
  baseURL,
}) => {
  await openApp(webkit, `${baseURL}#primary=ff5a1f&style=brand&name=Ember`);
  for (const [view, text] of Object.entries({
    Roles: 'On primary',
    Contrast: 'pairs pass',
    Gamut: 'Drag to turn',
    Lab: 'Base colour',
  })) {
    await press(webkit, view);
    await expect.poll(textOf(webkit, '[role="tabpanel"]')).toContain(text);
    expect(await textOf(webkit, '[role="tabpanel"] [role="alert"]')(), view).toBe('');
  }
  await press(webkit, 'Save');
  await expect.poll(textOf(webkit, 'header')).toContain('Saved');
  expect(await faultsOf(webkit)).toEqual([]);

  await openApp(webkit, `${baseURL}#primary=00a4dc`);
  await press(webkit, 'Library');
  await expect.poll(textOf(webkit, 'section[aria-label^="Saved"]')).toContain('Ember');
  expect(await faultsOf(webkit)).toEqual([]);
});
