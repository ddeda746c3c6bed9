import { expect, openApp, preview, primaryField, roleValue, test } from './support/app.ts';

const variablesOn = (scope) =>
  scope.evaluate(({ style }) =>
    Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)])),
  );

test('previews follow a drag as it moves, a snapshot does not, and at rest none of it lingers', async ({
  page,
  context,
}) => {
  await openApp(page, 'primary=6750a4&exact=1&shadowTint=1');
  await page.getByRole('combobox', { name: 'Compare' }).selectOption('snapshot');
  const snapshot = page.locator('[data-preview="light"]').nth(1);
  const before = await variablesOn(snapshot);
  await page.getByRole('button', { name: 'Pick Primary' }).click();
  const hue = page.getByRole('slider', { name: 'Hue', exact: true });
  await hue.hover();
  // No timer ends, so the hand never counts as pausing, and no whole theme is built.
  await page.evaluate(() => void (window.setTimeout = () => 0));
  const { x, y, width, height } = await hue.boundingBox();
  await page.mouse.down();
  const inputs = await hue.evaluateHandle((slider) => {
    const events = [];
    slider.addEventListener('input', ({ isTrusted }) => events.push(isTrusted ? 'late' : 'early'));
    return events;
  });
  await page.mouse.move(x + width / 4, y + height / 2, { steps: 4 });
  await expect(hue).toHaveValue('85');
  // One for each step: the browser's own event finds nothing to correct in an early one.
  expect(await inputs.jsonValue()).toHaveLength(4);
  expect(await inputs.jsonValue()).toContain('early');
  const seed = await primaryField(page).inputValue();
  await expect.poll(() => roleValue(page, 'primary')).toBe(seed);
  expect(await variablesOn(snapshot)).toEqual(before);
  const moving = await variablesOn(preview(page, 'dark'));
  await page.mouse.up();

  await expect(page).toHaveURL(new RegExp(seed.slice(1)));
  const fresh = await context.newPage();
  await openApp(fresh, new URL(page.url()).hash.slice(1));
  expect(moving).toEqual(await variablesOn(preview(fresh, 'dark')));
  await fresh.close();

  // After this Undo, React has nothing to change, so what the gesture wrote must be taken back.
  await page.keyboard.down('PageUp');
  await expect.poll(() => roleValue(page, 'primary')).not.toBe(seed);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => variablesOn(preview(page, 'dark'))).toEqual(moving);
});
