import axeCore from 'axe-core';
import { expect, expectRole, openApp, test } from '../support/app.ts';
import { SCREENS, showScreen } from '../support/preview.ts';

const THEMES = [
  ...['ffcd17', '002949', '000000', 'ff00ff'].map((seed) => [seed, 'exact=1']),
  ['ffe01b', 'style=brand&cards=outlined'],
  ['ff6a00', 'style=brand&cards=raised&appBar=primary'],
  ['ffffff', 'style=brand&stateStrength=2'],
  ['3b82f6', 'style=brand&lightPage=fdf6e3&darkPage=002b36&stateStrength=2'],
];

async function measureContrast() {
  const { violations, passes } = await axe.run('[data-preview]', {
    runOnly: ['color-contrast'],
    selectors: false,
  });
  return {
    failing: violations.flatMap(({ nodes }) => nodes.map(({ html }) => html)),
    passing: passes[0].nodes.length,
  };
}

for (const [seed, settings] of THEMES) {
  test(`every screen is readable in both modes with #${seed}, ${settings}`, async ({ page }) => {
    // axe skips text that is scrolled out of sight.
    await page.setViewportSize({ width: 1440, height: 7000 });
    await openApp(page, `primary=${seed}&${settings}`);
    await expectRole(page, 'primary', `#${seed}`);
    await page.evaluate(axeCore.source);
    for (const screen of Object.keys(SCREENS)) {
      await showScreen(page, screen);
      const { failing, passing } = await page.evaluate(measureContrast);
      expect.soft(failing, screen).toEqual([]);
      expect(passing, screen).toBeGreaterThan(screen === 'Components' ? 300 : 50);
    }
  });
}
