import { expect, expectRole, openApp, preview, roleValue, test } from './support/app.ts';
import { openSection, settingsPanel } from './support/settings.ts';

const inLink = (page, pair) => expect.poll(() => page.url().split(/[#&]/)).toContain(pair);

async function allVariables(page) {
  const styles = await Promise.all(
    ['light', 'dark'].map((mode) => preview(page, mode).getAttribute('style')),
  );
  return styles.map((style) => style.split(/; ?/).toSorted()).join();
}

/** Each step is a control's role and name, what to enter, and what the link must then hold. */
const CONTROLS = {
  'Brand colours': [
    'style=tonal-spot',
    ['textbox', 'Secondary', '#d02090', 'secondary=d02090'],
    ['button', 'Keep exact secondary', null, 'exactSecondary=1'],
    ['textbox', 'Tertiary', 'teal', 'tertiary=teal'],
  ],
  'More seeds': [
    'style=tonal-spot',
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
    'style=tonal-spot',
    ['slider', 'Light blend', '20', 'lightBlend=20'],
    ['combobox', 'Light blend mode', 'high-page', 'lightBlendMode=high-page'],
    ['slider', 'Dark blend', '10', 'darkBlend=10'],
    ['switch', 'True black', null, 'trueBlack=1'],
    ['switch', 'Pure white', null, 'pureWhite=1'],
  ],
  'Hue and chroma': [
    'style=tonal-spot',
    ['slider', 'Tertiary chroma', '60', 'chroma=tertiary:60'],
    ['switch', 'Swap primary and secondary', null, 'swap=1'],
    ['textbox', 'Hue shift value', '45', 'hueShift=45'],
    ['slider', 'Saturation', '0', 'saturation=0'],
  ],
  'Tones and pins': ['style=tonal-spot', ['slider', 'Tone', '25', 'lightPins=primary:primary@25']],
  'More colours': [
    'style=tonal-spot',
    ['textbox', 'Error', '#ff0080', 'error=ff0080'],
    ['textbox', 'Success', '#00a080', 'success=00a080'],
    ['slider', 'Chart colours', '12', 'charts=12'],
    ['button', 'Add a custom colour', null, expect.stringMatching(/^custom=Custom\+1:/)],
    ['textbox', 'Custom colour 1', '#e6007e', 'custom=Custom+1:e6007e'],
    ['textbox', 'Custom colour 1 name', 'Sale', 'custom=Sale:e6007e'],
    ['radio', 'Harmonised', null, 'custom=Sale:e6007e:harmonised'],
  ],
};

const PATHS = { 'Brand colours': [], 'More colours': ['More colours'] };

/** Opens a theme as a pasted link does, and waits until it is on show. */
async function follow(page, fragment) {
  const before = await allVariables(page);
  await page.evaluate((hash) => (location.hash = hash), fragment);
  await expect.poll(() => allVariables(page)).not.toBe(before);
}

async function tryControls(page, title) {
  const [fragment, ...steps] = CONTROLS[title];
  await follow(page, fragment);
  await openSection(page, ...(PATHS[title] ?? ['Advanced', title.replace(/, \w+$/, '')]));
  for (const [role, name, value, pair] of steps) {
    const before = await allVariables(page);
    const control = settingsPanel(page).getByRole(role, { name, exact: true });
    if (value === null) await control.click();
    else if (role === 'combobox') await control.selectOption(value);
    else await control.fill(value);
    await control.blur();
    await expect.poll(() => page.url().split(/[#&]/)).toContainEqual(pair);
    await expect.poll(() => allVariables(page), name).not.toBe(before);
  }
  return { link: new URL(page.url()).hash, variables: await allVariables(page) };
}

// A few sections share a page, because loading it costs more than trying them.
const TITLES = Object.keys(CONTROLS);
for (const titles of [TITLES.slice(0, 3), TITLES.slice(3, 7), TITLES.slice(7)]) {
  test(`every control in ${titles.join('; ')} reaches the preview and the link`, async ({
    page,
  }) => {
    await openApp(page, 'primary=123456');
    const results = [];
    for (const title of titles) results.push(await tryControls(page, title));
    await page.reload();
    await expect.poll(() => allVariables(page)).toBe(results.pop().variables);
    for (const { link, variables } of results) {
      await follow(page, link);
      expect(await allVariables(page)).toBe(variables);
    }
  });
}

test('the Brand style has pages, greys and a label to choose, and no switch to keep a colour', async ({
  page,
}) => {
  await openApp(page, 'primary=3b82f6&style=brand');
  await page.getByRole('textbox', { name: 'Secondary' }).fill('#ff6a00');
  await expectRole(page, 'secondary', '#ff6a00');
  await expect(settingsPanel(page).getByLabel(/^Keep .*exact/)).toHaveCount(0);

  await page.getByRole('radio', { name: 'White text, deeper fill' }).check();
  await expectRole(page, 'on-primary', '#ffffff');
  await page.getByRole('radio', { name: 'Greys: Warm' }).check();
  await page.getByRole('radio', { name: 'Light page preset: Cream' }).check();
  await expectRole(page, 'background', '#fdf6e3');
  await page.getByRole('textbox', { name: 'Dark page' }).fill('#808080');
  await expect(settingsPanel(page).getByRole('alert')).toContainText('That is a mid tone');
  await expect(page).toHaveURL(/lightPage=fdf6e3&greyTint=warm&whiteLabel=1$/);
});

test('styles are chosen by picture, and a changed setting has its own reset', async ({ page }) => {
  await openApp(page, 'primary=ffcd17');
  await page.getByRole('switch', { name: 'Keep my exact colour' }).check();
  await expectRole(page, 'primary', '#ffcd17');
  await expect(page.getByText(/text on it reaches 12\.\d:1/)).toBeVisible();
  await openSection(page, 'Advanced', 'Style options');
  await page.getByRole('button', { name: 'Reset Stronger text on exact colours' }).click();
  await expectRole(page, 'on-primary', '#705800');
  await page.getByRole('radio', { name: 'Style collection: Flex' }).check();
  await expect(
    page.getByRole('radiogroup', { name: 'Style', exact: true }).getByRole('radio'),
  ).toHaveCount(12);
  await page.getByRole('radio', { name: 'Candy pop' }).check();
  await inLink(page, 'style=flex-candy-pop');
  await page.getByRole('radio', { name: 'Style collection: Material' }).check();
  await expect(page).toHaveURL(/#v=1&primary=ffcd17&exact=1$/);
});

test('an unset seed shows its value, and dark mode can have its own', async ({ page }) => {
  await openApp(page, 'primary=6750a4');
  await openSection(page, 'Advanced', 'More seeds');
  const shown = page.getByRole('textbox', { name: 'Neutral', exact: true });
  await expect(shown).toHaveAttribute('placeholder', /^#/);
  await page.getByRole('button', { name: 'Adopt neutral', exact: true }).click();
  await expect(shown).toHaveValue(await shown.getAttribute('placeholder'));

  await page.getByRole('textbox', { name: 'Dark primary' }).fill('#00a4dc');
  await expectRole(page, 'primary', '#8fcef3', 'dark');
  expect(await roleValue(page, 'primary')).toBe('#65558f');
  await page.getByRole('button', { name: 'Follow Primary' }).click();
  await expect(page).not.toHaveURL(/darkPrimary/);
});

test('a colour leads to the pin that overrides it, and a new name takes no status’s pins', async ({
  page,
}) => {
  await openApp(
    page,
    'custom=Sale:e6007e&lightPins=info:0000aa,onSale:000000&darkPins=tertiary:ffaa00',
  );
  await page.getByRole('button', { name: 'Show the pin' }).click();
  await expect(page.getByRole('textbox', { name: 'Pinned colour' })).toHaveValue('#ffaa00');
  await expect(settingsPanel(page).locator('input:focus')).toBeInViewport();

  await openSection(page, 'More colours');
  const name = page.getByRole('textbox', { name: 'Custom colour 1 name' });
  await name.selectText();
  await name.pressSequentially('Information');
  await inLink(page, 'lightPins=info:0000aa,onInformation:000000');
});
