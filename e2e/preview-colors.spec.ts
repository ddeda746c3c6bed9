import {
  expect,
  expectAccessible,
  expectRole,
  openApp,
  PHONE,
  preview,
  primaryField,
  test,
  typeSeed,
} from './support/app.ts';
import { SCREENS, showScreen } from './support/preview.ts';

/** Makes every role one odd colour, then lists whatever is still painted in another. */
function foreignColors(scope) {
  const kept = scope.style.cssText;
  for (const name of [...scope.style].filter((each) =>
    /^--md-sys-(?:color-|elevation-\w+-color)/.test(each),
  )) {
    scope.style.setProperty(name, 'rgb(51 102 153)');
  }
  const properties = [...getComputedStyle(scope)].filter((name) =>
    /^(?!--).*(?:color|shadow|image|^fill|^stroke|filter)$/.test(name),
  );
  // These always have a value, but paint only in SVG filters and gradients.
  const painting = properties.filter((name) => !/^(?:flood|lighting|stop)-/.test(name));
  const found = new Set();
  for (const element of [scope, ...scope.querySelectorAll('*')]) {
    for (const pseudo of [null, '::before', '::after', '::placeholder', '::selection']) {
      // A shape in an SVG has no pseudo-elements.
      if (pseudo && element instanceof SVGElement) continue;
      if (pseudo === '::placeholder' && !element.placeholder) continue;
      const style = getComputedStyle(element, pseudo);
      if (style.opacity === '0' || (/before|after/.test(pseudo) && style.content === 'none'))
        continue;
      for (const name of pseudo === '::selection' ? ['color', 'background-color'] : painting) {
        // Every element has a fill, but only shapes paint it.
        if (name === 'fill' && !(element instanceof SVGGeometryElement)) continue;
        for (const [color] of style
          .getPropertyValue(name)
          .matchAll(/(?:rgba?|color|ok\w+|l\w\w|url)\([^)]*\)/g)) {
          const isOwn = /^(?:rgba?\(51, 102, 153|color\(srgb 0\.2 0\.4 0\.6)\b/.test(color);
          if (!isOwn && color !== 'rgba(0, 0, 0, 0)') {
            found.add(`${element.localName}.${element.classList}${pseudo ?? ''} ${name}: ${color}`);
          }
        }
      }
    }
  }
  scope.style.cssText = kept;
  return [...found];
}

test('no colour in a preview comes from outside the theme’s variables', async ({ page }) => {
  await openApp(page, 'custom=Sunset:ff5a1f&charts=12');
  const light = preview(page);
  for (const screen of Object.keys(SCREENS)) {
    await showScreen(page, screen);
    expect(await light.evaluate(foreignColors), screen).toEqual([]);
    expect(await preview(page, 'dark').evaluate(foreignColors), screen).toEqual([]);
  }

  await light.getByRole('button', { name: 'Pace' }).press('Enter');
  await expect(light.getByRole('listbox')).toBeVisible();
  await light.getByRole('option', { name: 'Brisk' }).hover();
  expect(await light.evaluate(foreignColors)).toEqual([]);

  const planted = light.getByRole('heading', { name: 'Chips' });
  await planted.evaluate((heading) => (heading.style.backgroundColor = 'var(--panel)'));
  expect(await light.evaluate(foreignColors)).toEqual([
    expect.stringContaining('background-color'),
  ]);
});

// The dark preview has the same markup. The slow tests measure its contrast, for many brands.
test('every screen is accessible', async ({ page }) => {
  await openApp(page, 'style=brand&primary=ffe01b&custom=Sunset:ff5a1f&appBar=primary');
  for (const screen of Object.keys(SCREENS)) {
    await showScreen(page, screen);
    await expectAccessible(preview(page));
  }
});

test('an edit changes the variables and nothing else in the gallery', async ({ page }) => {
  await openApp(page, 'exact=1');
  await showScreen(page, 'Components');
  const watch = await preview(page).evaluateHandle((scope) => {
    const changes = [];
    new MutationObserver((records) =>
      changes.push(
        ...records.map(({ target, attributeName }) => [target === scope, attributeName]),
      ),
    ).observe(scope, { subtree: true, childList: true, attributes: true, characterData: true });
    // React gives an element new props each time it renders it.
    const props = () =>
      [...scope.querySelectorAll('button')].map(
        (button) => Object.entries(button).find(([key]) => key.startsWith('__reactProps'))[1],
      );
    const before = props();
    return () => ({
      changes: [...new Set(changes.map(String))],
      rendered: props().filter((each, index) => each !== before[index]).length,
    });
  });
  await typeSeed(page, '#aa3366');
  await expectRole(page, 'primary', '#aa3366');
  expect(await watch.evaluate((read) => read())).toEqual({ changes: ['true,style'], rendered: 0 });
});

test('no text is cut off on a phone, even at the largest type size', async ({ page }) => {
  await page.setViewportSize(PHONE);
  const long = 'W'.repeat(80);
  await openApp(
    page,
    `name=${long}&typeScale=1.5&density=1&spacing=6&charts=12&custom=${long}:ff5a1f`,
  );
  for (const screen of Object.keys(SCREENS)) {
    await showScreen(page, screen);
    await page.evaluate(() => document.fonts.ready);
    const cut = await preview(page).evaluate((scope) => {
      const walker = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) {
        const node = walker.currentNode;
        const range = new Range();
        range.selectNode(node);
        const text = range.getBoundingClientRect();
        let holder = node.parentElement;
        while (getComputedStyle(holder).overflowX === 'visible') holder = holder.parentElement;
        const { left, right } = holder.getBoundingClientRect();
        const isClipped = getComputedStyle(holder).overflowX === 'clip';
        if (isClipped && text.width > 0 && (text.left < left - 1 || text.right > right + 1))
          texts.push(node.data);
      }
      return texts;
    });
    expect.soft(cut, screen).toEqual([]);
  }
});

test('parts of the gallery that rest during a drag keep their place and catch up', async ({
  page,
}) => {
  await openApp(page, 'exact=1');
  await showScreen(page, 'Components');
  await page.getByRole('button', { name: 'Pick Primary', exact: true }).click();
  const heights = await preview(page).evaluateHandle((scope) => {
    const seen = new Set();
    new MutationObserver(() => {
      if (scope.querySelector('[style*="content-visibility"]')) seen.add(scope.offsetHeight);
    }).observe(scope, { subtree: true, attributes: true });
    return seen;
  });
  const hue = page.getByRole('slider', { name: 'Hue', exact: true });
  for (const value of ['20', '40', '60']) await hue.fill(value);

  await expect(preview(page).locator('[style*="content-visibility"]')).toHaveCount(0);
  const height = await preview(page).evaluate((scope) => scope.offsetHeight);
  expect(await heights.evaluate((seen) => [...seen])).toEqual([height]);
  const seed = await primaryField(page).inputValue();
  const channels = seed.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16));
  const sample = preview(page).getByText('Primary', { exact: true });
  await expect(sample).toHaveCSS('background-color', `rgb(${channels.join(', ')})`);
});
