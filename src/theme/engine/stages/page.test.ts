import { expect, test } from 'vitest';
import { hexesOf, oklch, tone, wcag } from '../../../testing/colors.ts';
import { readLink } from '../../settings/link.ts';
import { STYLE_IDS } from '../../settings/styles.ts';
import { buildTheme } from '../build.ts';

const PAGES = { light: '#fdf6e3', dark: '#002b36' };
const CARDS = ['Lowest', 'Low', '', 'High', 'Highest'].map((step) => `surfaceContainer${step}`);

test.each(STYLE_IDS)('in %s, a chosen page is the background, and the rest follows it', (style) => {
  const theme = buildTheme({
    style,
    primary: '#d33682',
    lightPage: PAGES.light,
    darkPage: PAGES.dark,
  });
  expect(theme.failures).toEqual([]);
  for (const [mode, page] of Object.entries(PAGES)) {
    const roles = hexesOf(theme.schemes[mode]);
    expect([roles.background, roles.surface]).toEqual([page, page]);
    const depths = [...CARDS, 'outline', 'onSurface'].map(
      (role) => tone(roles[role]) * (mode === 'light' ? -1 : 1),
    );
    expect(depths).toEqual(depths.toSorted((a, b) => a - b));
    for (const role of [...CARDS.slice(1), 'outlineVariant']) {
      expect(Math.abs(oklch(roles[role]).h - oklch(page).h), role).toBeLessThan(15);
    }
    expect(wcag(roles.onSurfaceVariant, roles.surfaceContainerHighest)).toBeGreaterThanOrEqual(4.5);
  }
  expect(tone(theme.schemes.dark.roles.errorContainer.hex)).toBeGreaterThan(tone(PAGES.dark) + 5);
});

test('a page holds under a blend, and over true black', () => {
  const { dark } = buildTheme({ darkPage: PAGES.dark, darkBlend: 20, trueBlack: true }).schemes;
  expect(dark.roles.background.hex).toBe(PAGES.dark);
});

test.each([
  ['lightPage=808080', /“lightPage”.*mid tone.*Choose a lighter colour/],
  ['darkPage=3b82f6', /“darkPage”.*mid tone.*Choose a darker colour/],
  ['lightPage=002b36', /a dark colour. Make it the dark page/],
  ['darkPage=zzz', /“darkPage”.*zzz/],
])('%s is refused with its reason', (link, reason) => {
  expect(readLink(link).problems).toEqual([
    { key: link.split('=')[0], message: expect.stringMatching(reason) },
  ]);
});
