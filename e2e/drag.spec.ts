import {
  expect,
  openApp,
  openView,
  preview,
  primaryField,
  roleValue,
  test,
} from './support/app.ts';

/** No timer ends, so the hand never counts as pausing, and all that may trail it stands still. */
const stopTimers = (page) => page.evaluate(() => void (window.setTimeout = () => 0));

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
  await stopTimers(page);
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
  // Google's library gives this for hue 85 at the first seed's chroma and tone.
  const seed = '#7a5900';
  await expect.poll(() => roleValue(page, 'primary')).toBe(seed);
  expect(await variablesOn(snapshot)).toEqual(before);
  const moving = await variablesOn(preview(page, 'dark'));
  await page.mouse.up();

  await expect(primaryField(page)).toHaveValue(seed);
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

test('the picker’s thumbs keep up with the hand, and the fields catch up with it', async ({
  page,
}) => {
  await openApp(page, 'primary=6750a4&style=brand');
  await page.getByRole('button', { name: 'Pick Primary' }).click();
  // Past the edge of sRGB a step no longer changes the colour, and the thumb must still move on.
  const chroma = page.getByRole('slider', { name: 'Chroma', exact: true });
  await chroma.press('End');
  for (const _ of [1, 2]) await chroma.press('ArrowLeft');
  await expect(chroma).toHaveValue('118');

  const area = page.getByRole('group', { name: /^Saturation and brightness/ });
  const { x, y, width, height } = await area.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  // Black, at the foot of the area.
  await page.mouse.move(x + width / 2, y + height + 20);
  await expect(primaryField(page)).toHaveValue('#000000');
  await stopTimers(page);
  await page.mouse.move(x - 20, y - 20, { steps: 3 });
  await expect.poll(() => roleValue(page, 'primary')).toBe('#ffffff');
  const thumb = await area.locator('[data-dragging]').boundingBox();
  expect([thumb.x + thumb.width / 2, thumb.y + thumb.height / 2]).toEqual([x, y]);
  await page.mouse.up();
  await expect(primaryField(page)).toHaveValue('#ffffff');
});

test('in Roles, colours follow a drag before the words do, and leave nothing behind', async ({
  page,
}) => {
  await openApp(page, 'primary=6750a4&style=brand');
  await openView(page, 'Roles');
  const swatch = page.locator('[data-role="primary"]').first();
  const solidStep = page.getByRole('button', { name: /Primary 9: Solid/ }).first();
  const colors = () =>
    page
      .locator('[data-role], [data-mode] button')
      .evaluateAll((all) => all.map(({ style }) => style.cssText));
  await expect(swatch).toBeInViewport();
  const before = await colors();
  await page.getByRole('button', { name: 'Pick Primary' }).click();
  const tone = page.getByRole('slider', { name: 'Tone', exact: true });
  await tone.focus();
  await stopTimers(page);
  await page.keyboard.down('Home');
  await expect(swatch).toHaveCSS('background-color', 'rgb(0, 0, 0)');
  await expect(solidStep).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(swatch).toContainText('#6750a4');
  // React has drawn none of the drag, so after this Undo it has nothing to change.
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(colors).toEqual(before);
});

async function dragAcross(page, control, from, to) {
  const { x, y, width, height } = await control.boundingBox();
  await page.mouse.move(x + width * from, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * to, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

test('a drag is one undo step whatever had the focus, and a refused one says why', async ({
  page,
}) => {
  await openApp(page, 'primary=6750a4&style=brand');
  await page.getByRole('button', { name: 'Pick Primary' }).click();
  const tone = page.getByRole('slider', { name: 'Tone', exact: true });
  for (const control of [tone, page.getByRole('group', { name: /^Saturation and brightness/ })]) {
    await page.getByRole('slider', { name: 'Hue', exact: true }).focus();
    await dragAcross(page, control, 0.9, 0.7);
    await expect(primaryField(page)).not.toHaveValue('#6750a4');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(primaryField(page)).toHaveValue('#6750a4');
  }
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Pick Light page' }).click();
  const picker = page.getByRole('dialog', { name: 'Light page picker' });
  await tone.hover();
  await dragAcross(page, tone, 0.95, 0.5);
  await expect(picker.getByRole('alert')).toContainText('cannot be the light page');
});
