import { expect, expectRole, openApp, openView, preview, roleValue, test } from './support/app.ts';

const section = (page, name) =>
  page.getByRole('button', { name }).and(page.locator('[aria-expanded]')).click();
const inLink = (page, pair) => expect.poll(() => page.url().split(/[#&]/)).toContain(pair);

async function allVariables(page) {
  const styles = await Promise.all(
    ['light', 'dark'].map((mode) => preview(page, mode).getAttribute('style')),
  );
  return styles.map((style) => style.split(/; ?/).toSorted()).join();
}

/** Each step is a control's role and name, what to enter, and what the link must then hold. */
const CONTROLS = {
  'More seeds': [
    '',
    ['textbox', 'Secondary', '#d02090', 'secondary=d02090'],
    ['button', 'Keep exact secondary', null, 'exactSecondary=1'],
    ['textbox', 'Tertiary', 'teal', 'tertiary=teal'],
    ['textbox', 'Error', '#ff0080', 'error=ff0080'],
    ['textbox', 'Neutral', '#a8783c', 'neutral=a8783c'],
    ['textbox', 'Neutral variant', '#20a040', 'neutralVariant=20a040'],
  ],
  'Style options, Material': [
    'primary=5e5e5e',
    ['switch', 'Grey stays grey', null, 'greys=0'],
    ['switch', 'Darker text on containers', null, 'deepOnContainer=1'],
    ['radio', '2025', null, 'spec=2025'],
  ],
  'Style options, Flex': [
    'style=flex-jolly',
    ['switch', 'Grey surfaces', null, 'modifiers=grey-surfaces'],
    ['switch', 'Black or white main surface', null, 'modifiers=grey-surfaces,bw-surface'],
  ],
  'Style options, OKLCH': [
    'style=oklch',
    ['slider', 'Secondary chroma', '0.8', 'secondaryFactor=0.8'],
    ['slider', 'Tertiary rotation', '-90', 'tertiaryRotation=-90'],
    ['slider', 'Neutral chroma', '0.03', 'neutralChroma=0.03'],
    ['slider', 'Neutral variant chroma', '0.05', 'neutralVariantChroma=0.05'],
    ['slider', 'Hue drift', '30', 'hueDrift=30'],
  ],
  'Contrast and guard': [
    'primary=ffcd17&exact=1',
    ['switch', 'Contrast guard', null, 'guard=0'],
    ['slider', 'Contrast level', '0.25', 'contrast=0.25'],
  ],
  Surfaces: [
    '',
    ['slider', 'Light blend', '20', 'lightBlend=20'],
    ['combobox', 'Light blend mode', 'high-page', 'lightBlendMode=high-page'],
    ['slider', 'Dark blend', '10', 'darkBlend=10'],
    ['switch', 'True black', null, 'trueBlack=1'],
    ['switch', 'Pure white', null, 'pureWhite=1'],
  ],
  'Hue and chroma': [
    '',
    ['slider', 'Tertiary chroma', '60', 'chroma=tertiary:60'],
    ['switch', 'Swap primary and secondary', null, 'swap=1'],
    ['textbox', 'Hue shift value', '45', 'hueShift=45'],
    ['slider', 'Saturation', '0', 'saturation=0'],
  ],
  'Tones and pins': ['', ['slider', 'Tone', '25', 'lightPins=primary:primary@25']],
  'More colours': [
    '',
    ['textbox', 'Success', '#00a080', 'success=00a080'],
    ['slider', 'Chart colours', '12', 'charts=12'],
    ['button', 'Add a custom colour', null, expect.stringMatching(/^custom=Custom\+1:/)],
    ['textbox', 'Custom colour 1', '#e6007e', 'custom=Custom+1:e6007e'],
    ['textbox', 'Custom colour 1 name', 'Sale', 'custom=Sale:e6007e'],
    ['radio', 'Harmonised', null, 'custom=Sale:e6007e:harmonised'],
  ],
};

for (const [title, [fragment, ...steps]] of Object.entries(CONTROLS)) {
  test(`every control in ${title} changes the preview and reaches the link`, async ({ page }) => {
    await openApp(page, fragment);
    await section(page, title.replace(/, (?:Material|Flex|OKLCH)$/, ''));
    for (const [role, name, value, pair] of steps) {
      const before = await allVariables(page);
      const control = page.getByRole('complementary').getByRole(role, { name, exact: true });
      if (value === null) await control.click();
      else if (role === 'combobox') await control.selectOption(value);
      else await control.fill(value);
      await control.blur();
      await expect.poll(() => page.url().split(/[#&]/)).toContainEqual(pair);
      await expect.poll(() => allVariables(page), name).not.toBe(before);
    }
    const edited = await allVariables(page);
    await page.reload();
    await expect.poll(() => allVariables(page)).toBe(edited);
  });
}

test('styles are chosen by picture, and a changed setting has its own reset', async ({ page }) => {
  await openApp(page, 'primary=ffcd17');
  await page.getByRole('switch', { name: 'Keep my exact colour' }).check();
  await expectRole(page, 'primary', '#ffcd17');
  await expectRole(page, 'on-primary', '#705800');
  await page.getByRole('switch', { name: 'Stronger text on it' }).check();
  await expect(page.getByText(/text on it reaches 12\.\d:1/)).toBeVisible();
  await page.getByRole('button', { name: 'Reset Stronger text on it' }).click();
  await page.getByRole('radio', { name: 'Flex', exact: true }).check();
  await expect(
    page.getByRole('radiogroup', { name: 'Style', exact: true }).getByRole('radio'),
  ).toHaveCount(12);
  await page.getByRole('radio', { name: 'Candy pop' }).check();
  await inLink(page, 'style=flex-candy-pop');
  await page.getByRole('button', { name: 'Reset Style' }).click();
  await expect(page).toHaveURL(/#v=1&primary=ffcd17&exact=1$/);
});

test('an unset seed shows its value, and dark mode can have its own', async ({ page }) => {
  await openApp(page, 'primary=6750a4');
  await section(page, 'More seeds');
  const shown = page.getByRole('textbox', { name: 'Tertiary', exact: true });
  await expect(shown).toHaveAttribute('placeholder', /^#/);
  await page.getByRole('button', { name: 'Adopt tertiary' }).click();
  await expect(shown).toHaveValue(await shown.getAttribute('placeholder'));

  await page.getByRole('radio', { name: 'Dark mode only' }).check();
  await page.getByRole('textbox', { name: 'Dark primary' }).fill('#00a4dc');
  await expectRole(page, 'primary', '#8fcef3', 'dark');
  expect(await roleValue(page, 'primary')).toBe('#65558f');
});

test('the Roles view shows every role, says why, pins, and refuses a circle', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openApp(page, 'primary=6750a4&lightPins=secondary:@primary');
  const variables = (await preview(page).getAttribute('style')).match(/--md-sys-color-[\w-]+:/g);
  await openView(page, 'Roles');
  await expect(page.getByRole('button', { name: /^Edit .*, light$/ })).toHaveCount(
    variables.length,
  );

  const swatch = page.locator('[data-role="primary"]').first();
  await expect(swatch).toHaveText('PrimaryPrimary 40#65558f6.4:1');
  await swatch.getByRole('button', { name: 'Copy #65558f' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('#65558f');

  await page.getByRole('button', { name: 'Edit Primary, light' }).click();
  const editor = page.getByRole('dialog', { name: 'Primary, light' });
  await expect(editor).toContainText('Tone 40 of your Primary palette. It reaches 6.4');
  await editor.getByRole('radio', { name: 'Another role' }).check();
  await editor.getByRole('combobox', { name: 'Same as' }).selectOption('secondary');
  await expect(editor.getByRole('alert')).toContainText('secondary → primary → secondary');
  await editor.getByRole('radio', { name: 'Colour' }).check();
  await editor.getByRole('textbox', { name: 'Pinned colour' }).fill('#ffcd17');
  await inLink(page, 'lightPins=secondary:@primary,primary:ffcd17');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Edit On primary, light' }).click();
  await expect(page.getByRole('dialog')).toContainText('because it had 1.50:1 with Primary');
});

test('a name that passes through a status’s name takes none of its pins', async ({ page }) => {
  await openApp(page, 'custom=Sale:e6007e&lightPins=info:0000aa,onSale:000000');
  await section(page, 'More colours');
  const name = page.getByRole('textbox', { name: 'Custom colour 1 name' });
  await name.selectText();
  await name.pressSequentially('Information');
  await inLink(page, 'lightPins=info:0000aa,onInformation:000000');
});

test('two pins that clash are counted in the top bar, which leads to the Contrast view', async ({
  page,
}) => {
  await openApp(page, 'lightPins=primary:777777,onPrimary:888888');
  await page.getByRole('banner').getByRole('button', { name: '1 contrast failure' }).click();
  await expect(page.getByRole('tab', { name: 'Contrast', selected: true })).toBeVisible();
});
