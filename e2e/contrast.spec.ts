import Color from 'colorjs.io';
import {
  expect,
  expectAccessible,
  LAPTOP,
  openApp,
  openView,
  PHONE,
  roleValue,
  sidewaysOverflow,
  test,
  viewPanel,
} from './support/app.ts';

const YELLOW = 'primary=ffcd17&exact=1';
const CLASH = 'lightPins=primary:777777,onPrimary:888888';

async function openContrast(page, fragment = '', tool = 'Pairs') {
  await openApp(page, fragment);
  await openView(page, 'Contrast');
  await page.getByRole('radio', { name: tool }).check();
}

const standing = (page) => page.getByRole('status').filter({ hasText: / pairs (pass|fail)/ });
const failures = (page) =>
  page.locator('section', { has: page.getByRole('heading', { name: 'Failures' }) });

test('a failure comes first, and its repair is the one shown, in one undo step', async ({
  page,
}) => {
  await openContrast(page, `${YELLOW}&guard=0`);
  await expect(standing(page)).toHaveText(/^3 of \d+ pairs fail$/);
  const first = page.getByRole('table', { name: 'Pairs of Light' }).getByRole('row').nth(2);
  await expect(first).toContainText(/On primary.*#ffffff.*Primary.*#ffcd17.*1\.50:1.*FailFailFail/);
  const arrows = page.getByRole('img', { name: 'becomes' });
  const lefts = await arrows.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().x));
  expect(lefts.length, 'the rows of Failures and of the next card').toBeGreaterThan(3);
  expect(new Set(lefts).size, 'before and after line up').toBe(1);

  const item = failures(page).getByRole('listitem').first();
  const after = item.getByRole('button', { name: /^Check/ }).nth(1);
  const [promised] = (await after.getAttribute('aria-label')).match(/#\w{6}/);
  await item.getByRole('button', { name: /^Repair/ }).press('Enter');
  await expect(standing(page)).toHaveText(/^1 of \d+ pairs fails$/);
  await expect(standing(page)).toBeFocused();

  await openView(page, 'Preview');
  expect(await roleValue(page, 'primary')).toBe('#ffcd17');
  expect(await roleValue(page, 'on-primary')).toBe(promised);
  expect(Color.contrastWCAG21(promised, '#ffcd17')).toBeGreaterThanOrEqual(4.5);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => roleValue(page, 'on-primary')).toBe('#ffffff');
});

test('repair all shows its changes, leaves nothing failing, and is undone at once', async ({
  page,
}) => {
  await openContrast(page, `${CLASH}&darkPins=surface:808080&guard=0`);
  const before = await standing(page).textContent();
  await page.getByRole('button', { name: 'See changes' }).click();
  await expect(page.getByRole('dialog')).toContainText(/Turns the contrast guard on.*#888888/);
  await expectAccessible(page.getByRole('dialog'));
  await page.getByRole('button', { name: 'Apply these changes' }).click();
  await expect(standing(page)).toHaveText(/^All \d+ pairs pass/);
  await expect(standing(page)).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(standing(page)).toHaveText(before);
});

test('a search that cannot load says so, and can be tried again', async ({ page }) => {
  await page.route(/contrast\.worker/, (route) => route.abort());
  await openContrast(page, CLASH);
  await expect(failures(page).getByRole('alert')).toContainText('could not be worked out');
  await page.unroute(/contrast\.worker/);
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('button', { name: 'Repair all' }).click();
  await expect(standing(page)).toHaveText(/^All \d+ pairs pass/);
});

test('the guard’s changes, faint accents and every scheme are on show', async ({ page }) => {
  await openContrast(page, YELLOW);
  await expect(
    page.getByText(/^Moved from tone 100 to .* 1\.50:1 with Primary/).first(),
  ).toBeVisible();
  await expect(page.getByText('use “Primary text”').first()).toBeVisible();
  await page.getByRole('button', { name: /^Dark, high/ }).click();
  await expect(page.getByRole('table')).toHaveAccessibleName('Pairs of Dark, high contrast');
  await expectAccessible(viewPanel(page));
});

test('the matrix sets any palette against any other, and leads to the checker', async ({
  page,
}) => {
  await page.setViewportSize(LAPTOP);
  await openContrast(page, 'custom=Ink:000000', 'Matrix');
  expect(await sidewaysOverflow(page.getByRole('table').locator('..'))).toBe(0);
  await page.getByLabel('Text palette').selectOption('Ink');
  await page.getByLabel('Background palette').selectOption('Error');
  const cell = (name) => page.getByRole('button', { name, exact: true });
  // Tone 50 of a grey is #777777.
  await expect(cell('50 on 100: 4.47:1, fails')).toBeVisible();
  await page.getByRole('radio', { name: '3:1' }).check();
  await expectAccessible(viewPanel(page));
  await cell('50 on 100: 4.47:1, passes').press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Foreground' })).toHaveValue('#5e5e5e');
  await expect(page.getByRole('textbox', { name: 'Background' })).toHaveValue('#ffffff');
});

test('the checker suggests the nearest passing colours, or says there are none', async ({
  page,
}) => {
  await openContrast(page, '', 'Checker');
  await page.getByRole('textbox', { name: 'Foreground' }).fill('#888888');
  await page.getByRole('textbox', { name: 'Background' }).fill('#ffffff');
  await expect(page.locator('dl output')).toHaveText('3.54:1');
  await expect(page.getByText('Lc 63')).toBeVisible();
  await expectAccessible(viewPanel(page));
  await page.getByRole('radio', { name: '7:1' }).check();
  await expect(page.getByText('No background reaches 7:1')).toBeVisible();
  await page.getByRole('button', { name: 'Use this foreground' }).click();
  // The lightest grey that reaches 7:1 on white.
  await expect(page.getByRole('textbox', { name: 'Foreground' })).toHaveValue('#595959');
  await expect(page.getByRole('heading', { name: 'This pair reaches 7:1' })).toBeVisible();
});

test('every tool fits a phone, in the dark', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: 'dark' });
  await openContrast(page, `${CLASH}&charts=12&custom=${'Long'.repeat(20)}:ff5a1f`);
  await page.getByRole('radio', { name: 'Dark', exact: true }).last().check();
  for (const tool of ['Pairs', 'Matrix', 'Checker', 'Vision']) {
    await page.getByRole('radio', { name: tool }).check();
    const body = page.getByRole('tabpanel').locator('> div').last();
    expect(await sidewaysOverflow(body), tool).toBe(0);
    await expectAccessible(viewPanel(page));
  }
});

test('a dark primary that looks like the error is set apart in one click', async ({ page }) => {
  await openContrast(page, 'primary=e50914&exact=1');
  const advice = page.getByRole('listitem').filter({ hasText: /Dark.*Error looks like Primary/ });
  await advice.getByRole('button', { name: /^Separate/ }).click();
  await expect(advice).toBeHidden();
  await openView(page, 'Preview');
  const [primary, error] = [
    await roleValue(page, 'primary', 'dark'),
    await roleValue(page, 'error', 'dark'),
  ];
  expect(primary).toBe('#ffb4aa');
  expect(new Color(primary).deltaEOK(error)).toBeGreaterThan(0.08);
});

test('an imported theme is counted and repaired by its library’s pairs', async ({ page }) => {
  const kept = 'kept=shadcn:light:primary:c96442,primary-foreground:ffffff';
  await openApp(page, `primary=c96442&style=brand&${kept}`);
  const badge = page.getByRole('banner').getByRole('button', { name: /contrast failure/ });
  await badge.click();
  await page.getByRole('button', { name: /^Repair \d+ value/ }).click();
  await expect(page.getByText(/^All \d+ pairs pass in shadcn/)).toBeVisible();
  await expect(badge).toBeHidden();
  await expect(page).toHaveURL(/primary:c96442,primary-foreground:(?!ffffff)/);
});
