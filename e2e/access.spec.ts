import {
  expect,
  expectAccessible,
  expectRole,
  LAPTOP,
  openApp,
  openView,
  PHONE,
  preview,
  primaryField,
  sidewaysOverflow,
  test,
  typeSeed,
  viewPanel,
} from './support/app.ts';
import { settingsPanel } from './support/settings.ts';

const THEME =
  'primary=ffcd17&exact=1&secondary=d02090&custom=Sale:e6007e&lightBlend=8&darkPins=tertiary:teal';

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the settings, the picker or Roles, ${colorScheme}`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await openApp(page, THEME);
    const closed = settingsPanel(page)
      .getByRole('heading')
      .getByRole('button', { expanded: false });
    do {
      await closed.first().click();
      await expect(page.getByText('Loading…')).toHaveCount(0);
    } while (await closed.count());
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Pick Primary' }).click();
    await expect(page.getByRole('slider', { name: 'Hue', exact: true })).toBeVisible();
    await expectAccessible(page.getByRole('dialog'));
    await page.keyboard.press('Escape');
    await openView(page, 'Roles');
    await expect(page.getByText('Tonal palettes')).toBeVisible();
    await expectAccessible(viewPanel(page));
    await page.getByRole('button', { name: 'Edit Sale, dark' }).click();
    await expectAccessible(page.getByRole('dialog'));
  });
}

async function tabTo(page, target) {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab never reaches ${target}`);
}

test('the main job can be done by keyboard alone', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openApp(page, 'v=1');
  await tabTo(page, primaryField(page));
  await page.keyboard.type('ffcd17\n');
  await tabTo(page, page.getByRole('switch', { name: 'Keep my exact colour' }));
  await page.keyboard.press('Space');
  await expectRole(page, 'primary', '#ffcd17');
  await tabTo(page, page.getByRole('radio', { name: 'Tonal spot' }));
  await page.keyboard.press('ArrowRight');
  await tabTo(page, page.getByRole('tab', { name: 'Preview' }));
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Roles', selected: true })).toBeFocused();

  await page.keyboard.press('s');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/#v=1&primary=ffcd17&style=vibrant&exact=1&strongText=1$/);
  await page.keyboard.press('e');
  await expect(page.getByRole('dialog')).toContainText('--md-sys-color-primary');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tab', { name: 'Roles' })).toBeFocused();
});

test('the focus survives a reset, and Roles is one stop with arrow keys inside', async ({
  page,
}) => {
  await openApp(page, 'primary=6750a4');
  await page.getByRole('button', { name: 'Reset Primary' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Pick Primary' })).toBeFocused();

  await page.getByRole('button', { name: 'Skip to the views' }).press('Enter');
  await page.keyboard.press('ArrowRight');
  await tabTo(page, page.getByRole('button', { name: 'Edit Primary, light' }));
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('button', { name: 'Edit On secondary, light' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Copy #ffffff, tone 100' }).first()).toBeFocused();
});

test('the shortcuts are listed, and single keys can be switched off', async ({ page }) => {
  await openApp(page, 'v=1');
  await page.keyboard.press('r');
  await expect(primaryField(page)).not.toHaveValue('#146c94');
  const noticeUndo = page
    .getByRole('region', { name: 'Notices' })
    .getByRole('button', { name: 'Undo' });
  await expect(noticeUndo).toBeVisible();
  await typeSeed(page, '#6750a4');
  await primaryField(page).blur();
  await expect(noticeUndo).toBeHidden({ timeout: 3000 });
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Shuffle');
  await expectAccessible(page.getByRole('dialog'));
  await page.getByRole('switch', { name: 'Single-key shortcuts' }).uncheck();
  await page.keyboard.press('Escape');
  await page.keyboard.press('2');
  await expect(page.getByRole('tab', { name: 'Preview', selected: true })).toBeVisible();
});

/** Each view, with a text that shows once it has loaded. */
const VIEWS = {
  Roles: 'Tonal palettes',
  Contrast: 'Weakest text',
  Gamut: 'Hue slice',
  Lab: 'Base colour',
  Preview: 'Inspect',
};

async function showView(page, view) {
  await openView(page, view);
  await expect(viewPanel(page)).toContainText(VIEWS[view]);
  await expect(page.getByText('Loading…')).toHaveCount(0);
}

/**
 * How far the view scrolls or is cut off sideways. Each view scrolls in a box of its own, so this
 * measures every box down to the first that clips. Toolbars are meant to scroll, and are left out.
 */
const overflowOfView = (page) =>
  viewPanel(page).evaluate(function widest(box) {
    const own = box.scrollWidth - box.clientWidth;
    if (getComputedStyle(box).overflowX !== 'visible') return own;
    const tall = [...box.children].filter((child) => child.clientHeight > 60);
    return Math.max(own, ...tall.map(widest));
  });

for (const [name, viewport] of Object.entries({
  'a phone': PHONE,
  '200% zoom': { width: 720, height: 450 },
})) {
  test(`at ${name} the preview stays beside the settings, and no view overflows`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    await openApp(page, 'primary=ffcd17&exact=1&guard=0');
    await expect(primaryField(page)).toBeInViewport({ ratio: 1 });
    const raise = page.getByRole('button', { name: 'Show settings' });
    if (await raise.isVisible()) await raise.click();
    await expect(page.getByRole('switch', { name: 'Keep my exact colour' })).toBeInViewport();
    await expect(preview(page)).toBeInViewport();
    await expect(page.getByRole('button', { name: 'Export' })).toBeInViewport({ ratio: 1 });
    // With both modes shown, the second is meant to lie a swipe away.
    await viewPanel(page).getByRole('radio', { name: 'Light', exact: true }).check();
    for (const view of Object.keys(VIEWS)) {
      await showView(page, view);
      expect(await overflowOfView(page), view).toBe(0);
    }
    await preview(page).evaluate((scope) => (scope.parentElement.style.minWidth = '2000px'));
    expect(await overflowOfView(page), 'a preview that is made too wide').toBeGreaterThan(0);
    await page.getByRole('banner').getByRole('button', { name: 'More' }).click();
    await page.getByRole('button', { name: 'Library' }).click();
    await expect(page.getByRole('button', { name: 'Open Harbour' })).toBeVisible();
    await expectAccessible(page.getByRole('dialog', { name: 'Library' }));
  });
}

test('on a phone the toolbar’s arrow scrolls it, and its last screen can be chosen', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await openApp(page);
  const screens = page.getByRole('radiogroup', { name: 'Screen' });
  const { x, y, height } = await screens.boundingBox();
  await page.mouse.click(PHONE.width - 20, y + height / 2);
  await expect.poll(async () => (await screens.boundingBox()).x).toBeLessThan(x - 100);
  await expect(screens.getByRole('radio', { name: 'Web app' })).toBeChecked();
  expect(await sidewaysOverflow(screens)).toBe(0);
  await screens.getByRole('radio', { name: 'Libraries' }).check();
});

test('on a small laptop the toolbars of Roles, Contrast, Gamut and Lab are one row', async ({
  page,
}) => {
  await page.setViewportSize(LAPTOP);
  await openApp(page);
  for (const view of ['Roles', 'Contrast', 'Gamut', 'Lab']) {
    await showView(page, view);
    const toolbar = viewPanel(page).getByRole('radiogroup').first().locator('..');
    const bar = view === 'Gamut' ? toolbar.locator('..') : toolbar;
    expect((await bar.boundingBox()).height, view).toBeLessThan(56);
    expect(await sidewaysOverflow(bar), view).toBe(0);
  }
});

test('in forced colours, swatches and previews keep the theme’s colours', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await openApp(page, 'primary=ffcd17&exact=1');
  await expect(preview(page, 'dark')).toHaveCSS('forced-color-adjust', 'none');
  await openView(page, 'Roles');
  await expect(page.locator('[data-role="primary"]').first()).toHaveCSS(
    'background-color',
    'rgb(255, 205, 23)',
  );
});
