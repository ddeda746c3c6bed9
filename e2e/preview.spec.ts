import {
  expect,
  expectAccessible,
  expectRole,
  openApp,
  openView,
  preview,
  primaryField,
  test,
  typeSeed,
} from './support/app.ts';
import { showScreen } from './support/preview.ts';

const button = (within, name) => within.getByRole('button', { name, exact: true });

test('the gallery’s components work from the keyboard, inside their preview', async ({ page }) => {
  await openApp(page, 'v=1');
  await showScreen(page, 'Components');
  const light = preview(page);

  const pace = light.getByRole('button', { name: 'Pace' });
  await pace.press('Enter');
  await expect(light.getByRole('option', { name: 'Steady' })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(pace).toContainText('Gentle');
  await expect(pace).toBeFocused();
  await pace.click();
  await light.getByRole('option', { name: 'Brisk' }).click();
  await expect(pace).toContainText('Brisk');
  await expect(light.getByRole('listbox')).toBeHidden();

  await button(light, 'More').press('Enter');
  await expect(light.getByRole('menu')).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(light.getByRole('menu')).toHaveCount(1);
  await button(light, 'More').click();
  await light.getByRole('menuitem', { name: 'Duplicate' }).last().click();
  await expect(light.getByText('The trip was duplicated.')).toBeInViewport();

  const email = light.getByRole('textbox', { name: 'Email' });
  await expect(email).toHaveAccessibleDescription('Enter a full address');
  await email.fill('hello@example.com');
  await expect(email).toHaveAttribute('aria-invalid', 'false');

  await light.getByRole('slider', { name: 'Distance' }).press('ArrowRight');
  await expect(light.getByText('19 km')).toBeVisible();

  await button(light, 'Keep it').press('Enter');
  await expect(button(light, 'Open the dialog')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(light.getByRole('dialog', { name: 'Cancel this trip?' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(light, 'Open the dialog')).toBeFocused();

  await button(light, 'Length').press('Enter');
  await expect(light.getByRole('row', { name: /km/ }).first()).toContainText('Pine Hollow');
  await light.getByRole('checkbox', { name: 'All walks' }).press('Space');
  await expect(light.getByRole('table').getByRole('checkbox', { checked: true })).toHaveCount(4);

  await light.getByRole('grid').getByText('15', { exact: true }).click();
  await expect(light.getByText(/^\w{3},? 15 \w+$/)).toBeVisible();
});

test('the sample screens respond', async ({ page }) => {
  await openApp(page, 'charts=9&custom=Sunset:ff5a1f');
  const light = preview(page);
  await expect(light.getByRole('img', { name: 'Sales by category' }).locator('circle')).toHaveCount(
    9,
  );
  await expect(light.getByRole('list', { name: 'Collections' })).toHaveText('Sunset');
  await light.getByRole('radio', { name: 'Week' }).check();
  await expect(light.getByText('£11,249')).toBeVisible();
  await button(light, 'Stock').click();
  await expect(light.getByRole('progressbar')).toHaveCount(5);

  await showScreen(page, 'Phone app');
  await light.getByRole('textbox', { name: 'Find a walk' }).fill('tarn');
  await button(light, 'Details').click();
  await expect(button(light, 'Favourite Mirror Tarn')).toBeVisible();

  await showScreen(page, 'Website');
  await button(light, 'Reserve').click();
  await expect(light.getByText('Enter a full address')).toBeVisible();
  await page.keyboard.type('hello@example.com');
  await page.keyboard.press('Enter');
  await expect(light.getByText('Your place is held')).toBeVisible();
});

test('a snapshot stays as it was, lists what changed, and can be returned to', async ({ page }) => {
  await openApp(page, 'primary=000000&exact=1');
  await page.getByRole('combobox', { name: 'Compare' }).selectOption('snapshot');
  const panel = page.getByRole('region', { name: 'Changed roles' });
  await expect(panel.getByText('Light: no roles differ')).toBeVisible();

  await typeSeed(page, '#ffffff');
  await openView(page, 'Roles');
  await openView(page, 'Preview');
  const snapshot = page.locator('[data-preview="light"]').last();
  await expect(snapshot).toHaveCSS('--md-sys-color-primary', '#000000');
  await expect(panel.getByRole('listitem').first()).toHaveText('Primary1.000');
  await expectAccessible(panel);

  await button(panel, 'Go back to it').click();
  await expectRole(page, 'primary', '#000000');
});

test('plain Material follows the seed and ignores the other settings', async ({ page }) => {
  await openApp(page, 'style=vibrant&exact=1&radius=0');
  await page.getByRole('combobox', { name: 'Compare' }).selectOption('material');
  await typeSeed(page, '#6750a4');
  const plain = page.locator('[data-preview="light"]').last();
  // What Material Color Utilities gives for this seed.
  await expect(plain).toHaveCSS('--md-sys-color-primary', '#65558f');
  await expect(plain).toHaveCSS('--md-comp-card-shape', '12px');
  await expectRole(page, 'primary', '#6750a4');

  const panel = page.getByRole('region', { name: 'Changed roles' });
  await expect(panel.getByRole('listitem')).toHaveCount(16);
  await panel
    .getByRole('button', { name: /^Show \d+ more$/ })
    .first()
    .click();
  await expect(panel.getByRole('listitem').nth(16)).toBeAttached();
});

test('inspecting names the roles of an element, and leads to them', async ({ page }) => {
  await openApp(page, 'components=button:tertiary');
  const variables = await preview(page, 'dark').evaluate((scope) => scope.style.cssText);
  await button(page, 'Inspect').click();
  const card = page.locator('[aria-label="Roles of this element"]');
  const dispatch = button(preview(page, 'dark'), 'Dispatch');
  await expect(async () => {
    await page.mouse.move(0, 0);
    await dispatch.hover();
    await expect(card).toContainText(/TextOn tertiary#.*FillTertiary#/, { timeout: 1000 });
  }).toPass();

  await preview(page, 'dark').getByText('Ridge tent').click();
  await expect(card).toContainText(/TextOn surface#.*BehindSurface container#.*Text contrast/);
  await expectAccessible(card);
  await card.press('Escape');
  await expect(button(page, 'Inspect')).toHaveAttribute('aria-pressed', 'true');

  await dispatch.press('Enter');
  await expect(card).toBeFocused();
  await expect(page.getByText('on their way')).toBeHidden();
  expect(await preview(page, 'dark').evaluate((scope) => scope.style.cssText)).toBe(variables);
  await button(card, 'Tertiary').click();
  await expect(page.getByRole('tab', { name: 'Roles' })).toHaveAttribute('aria-selected', 'true');
});

test('a click with Inspect on leads to the setting, also in Safari 16', async ({ page }) => {
  await page.addInitScript(() => {
    delete Element.prototype.checkVisibility;
    delete HTMLElement.prototype.togglePopover;
    delete HTMLElement.prototype.popover;
  });
  await openApp(page);
  await button(page, 'Inspect').click();
  // The libraries have no scope, so Inspect must find the new one afterwards.
  await page.getByRole('radio', { name: 'Libraries' }).check();
  await expect(preview(page)).toBeHidden();
  await showScreen(page, 'Web app');
  await expect(preview(page)).toHaveAttribute('data-inspecting');
  const card = page.getByRole('dialog', { name: 'Roles of this element' });

  await preview(page).getByText('Overdue').click();
  await expect(page.getByRole('textbox', { name: 'Error', exact: true })).toBeFocused();

  const create = button(preview(page), 'New invoice');
  await create.click();
  await expect(primaryField(page)).toBeFocused();
  await expect(card).toContainText(/FillPrimary#.*ShadowShadow#/);
  const [above, below] = [await create.boundingBox(), await card.boundingBox()];
  expect(below.y - above.y - above.height).toBeCloseTo(8, 0);

  await preview(page).getByText('Pending').click();
  await page.keyboard.press('Tab');
  await button(card, 'Edit Warning').first().click();
  await expect(page.getByRole('textbox', { name: 'Warning', exact: true })).toBeFocused();
});

test('the toolbar is one row, or two even ones', async ({ page }) => {
  await openApp(page);
  await page.getByRole('combobox', { name: 'Compare' }).selectOption('material');
  const controls = [
    page.getByRole('radiogroup', { name: 'Screen' }),
    button(page, 'Inspect'),
    page.getByRole('radiogroup', { name: 'Modes shown' }),
    page.getByRole('combobox', { name: /vision/i }),
  ];
  async function rows() {
    const tops = await Promise.all(controls.map(async (each) => (await each.boundingBox()).y));
    return tops.map((top) => [...new Set(tops)].indexOf(top));
  }
  expect(await rows()).toEqual([0, 0, 0, 0]);
  await page.setViewportSize({ width: 1024, height: 768 });
  expect(await rows()).toEqual([0, 0, 1, 1]);
});

test('a role lights up where it is used, and not where another has its colour', async ({
  page,
}) => {
  await openApp(page, 'v=1');
  await button(page, 'Inspect').click();
  const roles = page.getByRole('combobox', { name: 'Light up a role' });
  const lit = page.locator('[data-spotlight]').first().locator('g rect');

  await roles.selectOption('errorContainer');
  await expect(page.getByText('Used in 1 place on')).toBeVisible();
  const [hole, tag] = [
    await lit.boundingBox(),
    await preview(page).getByText('Failed').boundingBox(),
  ];
  for (const side of ['x', 'y', 'width', 'height'])
    expect(Math.abs(hole[side] - tag[side])).toBeLessThan(4);

  // In this theme it equals primary, which the dashboard does use.
  await roles.selectOption('primaryText');
  await expect(page.getByText('Not used on this screen.')).toBeVisible();
  await button(page, 'Look in Components').click();
  await expect(page.getByText(/Used in \d+ places/)).toBeVisible();

  await roles.selectOption('surfaceDim');
  await expect(lit).toHaveCount(1);
  await expect(lit).toBeInViewport();
  await button(page, 'Done').click();
  await expect(page.locator('[data-spotlight]')).toHaveCount(0);
});

test('a use that lies under the colour-vision bar is scrolled into sight', async ({ page }) => {
  await openApp(page, 'v=1');
  await page.getByRole('combobox', { name: /vision/i }).selectOption({ index: 2 });
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  await button(page, 'Inspect').click();
  await page.getByRole('combobox', { name: 'Light up a role' }).selectOption('errorContainer');
  await expect(preview(page).getByText('Failed')).toBeInViewport({ ratio: 0.9 });
});
