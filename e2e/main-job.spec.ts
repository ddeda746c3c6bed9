import { strFromU8, unzipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import {
  downloaded,
  expect,
  expectRole,
  openApp,
  preview,
  primaryField,
  roleValue,
  test,
  typeSeed,
} from './support/app.ts';
import { startHost } from './support/host.ts';

const ROLES = [
  'primary',
  'on-primary',
  'tertiary-container',
  'surface',
  'on-surface-variant',
  'outline',
  'success',
  'chart-3',
];

const rolesOn = (locator) =>
  locator.evaluate(
    (element, roles) =>
      roles.map((role) => getComputedStyle(element).getPropertyValue(`--md-sys-color-${role}`)),
    ROLES,
  );

test('from a seed, through a link in a clean profile, to files with the preview’s colours', async ({
  page,
  browser,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openApp(page);
  await typeSeed(page, '6750A4');
  await expectRole(page, 'primary', '#6750a4');
  const shown = { light: await rolesOn(preview(page)), dark: await rolesOn(preview(page, 'dark')) };
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('Copied the link')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(new URL(link).hash).toMatch(/^#v=1&primary=6750a4&style=brand&/);

  const profile = await browser.newContext({ serviceWorkers: 'block' });
  const visitor = await profile.newPage();
  await visitor.goto(link);
  await visitor.reload();
  await expectRole(visitor, 'primary', '#6750a4');
  expect(await rolesOn(preview(visitor, 'dark'))).toEqual(shown.dark);

  await visitor.getByRole('button', { name: 'Export' }).click();
  const dialog = visitor.getByRole('dialog');
  const download = () =>
    downloaded(visitor, () => dialog.getByRole('button', { name: /^Download( zip)?$/ }).click());
  await expect(dialog).toContainText('--md-sys-color-primary');
  const css = await download();
  await dialog.getByRole('radio', { name: /DTCG/ }).check();
  await expect(dialog).toContainText('$value');
  const tokens = await download();
  const tokenFiles = tokens.name.endsWith('.zip')
    ? Object.values(unzipSync(tokens.bytes))
    : [tokens.bytes];
  expect(tokenFiles.map((bytes) => strFromU8(bytes)).join()).toContain('#6750a4');

  const blank = await profile.newPage();
  await blank.setContent('<!doctype html><p>Blank</p>');
  await blank.addStyleTag({ content: css.bytes.toString() });
  for (const colorScheme of ['light', 'dark']) {
    await blank.emulateMedia({ colorScheme });
    expect(await rolesOn(blank.locator('p'))).toEqual(shown[colorScheme]);
  }
  await profile.close();
});

test('under a sub-path the first view loads at most 250 KB of gzipped script, worker included', async ({
  page,
}) => {
  const host = await startHost();
  await page.goto(host.url);
  await expectRole(page, 'primary', '#146c94');
  await page.waitForLoadState('networkidle');
  host.stop();

  expect(host.served.filter(({ body }) => !body)).toEqual([]);
  // Two workers run the same file, which a browser downloads once.
  const files = new Map(host.served.map((file) => [file.path, file])).values();
  const scripts = [...files].filter(({ path }) => path.endsWith('.js'));
  expect(scripts.map(({ path }) => path)).toContainEqual(expect.stringContaining('engine.worker'));
  const bytes = scripts.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  console.log(`First view: ${bytes} bytes of gzipped script`);
  expect(bytes).toBeLessThanOrEqual(250_000);
});

test.describe('the seed field', () => {
  test('keeps what was typed', async ({ page }) => {
    await openApp(page, 'exact=1');
    for (const [text, hex] of [
      ['#F57', '#ff5577'],
      ['Color(0xFF6750A4)', '#6750a4'],
      [' "Dark Slate Blue" ', '#483d8b'],
      ['103, 80, 164', '#6750a4'],
      ['oklch(0.628 0.2577 29.23)', '#ff0000'],
    ]) {
      await typeSeed(page, text);
      await expectRole(page, 'primary', hex);
      await primaryField(page).blur();
      await expect(primaryField(page)).toHaveValue(text);
    }
    await page.reload();
    await expect(primaryField(page)).toHaveValue('oklch(0.628 0.2577 29.23)');
  });

  test('explains bad text and changes nothing', async ({ page }) => {
    await openApp(page, 'primary=6750a4');
    await primaryField(page).clear();
    await primaryField(page).pressSequentially('#ff00z');
    await primaryField(page).press('Enter');
    await expect(primaryField(page)).toHaveAccessibleDescription(/not a hex colour/);
    await expect(primaryField(page)).toHaveValue('#ff00z');
    await expect(page).toHaveURL(/primary=6750a4$/);
    await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  });

  test('uses a translucent seed opaque, and says so', async ({ page }) => {
    await openApp(page, 'v=1');
    await typeSeed(page, '#6750a480');
    await expectRole(page, 'primary', '#65558f');
    await expect(primaryField(page)).toHaveAccessibleDescription(/translucent.*opaque/);
  });

  test('takes a colour from the eyedropper', async ({ page }) => {
    await page.addInitScript(() => {
      window.EyeDropper = class {
        open = async () => ({ sRGBHex: '#ff5a1f' });
      };
    });
    await openApp(page, 'v=1');
    await page.getByRole('button', { name: 'Pick Primary' }).click();
    await page.getByRole('button', { name: 'Pick from the screen' }).click();
    await expect(page).toHaveURL(/primary=ff5a1f$/);
  });
});

test('a drag is one undo step, and adds nothing to the browser’s history', async ({ page }) => {
  await openApp(page, 'primary=6750a4');
  const entries = await page.evaluate(() => history.length);
  await page.getByRole('button', { name: 'Pick Primary' }).click();
  const seeds = ['#6750a4'];
  for (const control of [
    page.getByRole('group', { name: /^Saturation and brightness/ }),
    page.getByRole('slider', { name: 'Hue', exact: true }),
  ]) {
    const { x, y, width, height } = await control.boundingBox();
    await page.mouse.move(x + width * 0.3, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.6, y + height / 2, { steps: 12 });
    await page.mouse.up();
    await expect(page).not.toHaveURL(new RegExp(`${seeds.at(-1).slice(1)}$`));
    seeds.push(`#${page.url().slice(-6)}`);
  }
  await page.keyboard.press('Escape');
  for (const [keys, seed] of [
    ['ControlOrMeta+z', seeds[1]],
    ['ControlOrMeta+z', seeds[0]],
    ['ControlOrMeta+Shift+z', seeds[1]],
    ['Control+y', seeds[2]],
  ]) {
    await page.keyboard.press(keys);
    await expect(primaryField(page)).toHaveValue(seed);
  }
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await typeSeed(page, 'teal');
  await primaryField(page).press('ControlOrMeta+z');
  await expect(primaryField(page)).toHaveValue(seeds[2]);
});

test('the tool follows the system live, and shows a chosen mode before its code runs', async ({
  page,
}) => {
  const canvas = page.locator('body');
  const [LIGHT, DARK] = ['rgb(243, 243, 243)', 'rgb(20, 20, 20)'];
  await openApp(page);
  await expect(canvas).toHaveCSS('background-color', LIGHT);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(canvas).toHaveCSS('background-color', DARK);
  await page
    .getByRole('radiogroup', { name: 'Appearance' })
    .getByRole('radio', { name: 'Light' })
    .check();
  await page.route('**/assets/*.js', (route) => route.abort());
  await page.reload();
  await expect(canvas).toHaveCSS('background-color', LIGHT);
});

test.describe('a worker that fails is replaced, and the last theme stays meanwhile', () => {
  const FAULTS = {
    crashes: () => {
      self.postMessage = () => setTimeout(() => self.dispatchEvent(null));
    },
    'dies in silence': () => setTimeout(() => self.close()),
    throws: () => {
      String.prototype.charCodeAt = () => {
        throw new Error('Broken');
      };
    },
  };
  for (const [name, fault] of Object.entries(FAULTS)) {
    test(`when it ${name}`, async ({ context }) => {
      const page = await context.newPage();
      await openApp(page, 'primary=6750a4');
      await expectRole(page, 'primary', '#65558f');
      const [first] = page.workers();
      const shown = await preview(page).elementHandle();
      const closed = first.waitForEvent('close');
      await first.evaluate(fault);
      // The replacement is held back, so that there is a meanwhile to look at.
      const held = [];
      await page.route(/engine\.worker/, (route) => held.push(route));
      await typeSeed(page, '#00a4dc');
      await closed;
      await expect.poll(() => held.length).toBeGreaterThan(0);
      expect(await shown.isVisible()).toBe(true);
      expect(await roleValue(page, 'primary')).toBe('#65558f');

      for (const route of held) await route.continue();
      await page.unroute(/engine\.worker/);
      await expectRole(page, 'primary', '#1c6585');
      expect(page.workers()).not.toContain(first);
    });
  }
});
