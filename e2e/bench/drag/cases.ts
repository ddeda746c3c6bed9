import type { Locator, Page } from '@playwright/test';
import { hctOf, hexFromHct } from '../../../src/color/hct.ts';
import { hexFromLinear } from '../../../src/color/rgb.ts';
import { paletteFor } from '../../../src/theme/lookup.ts';
import { pathPoint } from '../../../src/theme/ramp-path.ts';
import {
  defaultSettings,
  newSettings,
  type ThemeSettings,
} from '../../../src/theme/settings/schema.ts';
import type { Theme } from '../../../src/theme/types.ts';
import { openSection } from '../../support/settings.ts';
import type { Probe } from './in-page.ts';

export interface Control {
  /** Brings its slider on screen. */
  reach(page: Page): Promise<Locator>;
  changeFor(value: number, before: ThemeSettings): Partial<ThemeSettings>;
}

const slider = (page: Page, name: string) => page.getByRole('slider', { name, exact: true });

const seed = (...sections: string[]): Control => ({
  async reach(page) {
    await openSection(page, ...sections);
    await page.getByRole('button', { name: 'Pick Primary', exact: true }).click();
    return slider(page, 'Hue');
  },
  changeFor(hue, { primary }) {
    const { chroma, tone } = hctOf(primary);
    return { primary: hexFromHct(hue, chroma, tone) };
  },
});

const setting = (sections: string[], name: string, changeFor: Control['changeFor']): Control => ({
  async reach(page) {
    await openSection(page, ...sections);
    await slider(page, name).scrollIntoViewIfNeeded();
    return slider(page, name);
  },
  changeFor,
});

export interface Case {
  settings: ThemeSettings;
  screen: string;
  control: Control;
  /** A view other than Preview, with a place where it shows the theme, and the colour there. */
  view?: { name: string; probe: Probe; hexIn(theme: Theme): string };
}

const BRAND = newSettings();
const RULES_2025: ThemeSettings = { ...defaultSettings(), spec: '2025' };

const onDashboard = (control: Control, settings = BRAND): Case => ({
  settings,
  screen: 'Dashboard',
  control,
});

const ROLES = {
  name: 'Roles',
  probe: { selector: '[data-role="primary"]', properties: ['background-color'] },
  hexIn: (theme: Theme) => theme.schemes.light.roles.primary.hex,
};

/** The hue slice's dot for tone 50. */
const GAMUT = {
  name: 'Gamut',
  probe: {
    selector: 'svg[aria-label^="Chroma against"] > :nth-last-child(5) > :last-child',
    properties: ['fill'],
  },
  hexIn: (theme: Theme) =>
    hexFromLinear(pathPoint(paletteFor(theme, 'primary', 'light').ramp, 50).linear),
};

export const CASES: Record<string, Case> = {
  ...Object.fromEntries(
    ['Web app', 'Dashboard', 'Components'].flatMap((screen) => [
      [`${screen}, Brand`, { settings: BRAND, screen, control: seed() }],
      [`${screen}, 2025 rules`, { settings: RULES_2025, screen, control: seed() }],
    ]),
  ),
  'More seeds open': onDashboard(seed('Advanced', 'More seeds'), RULES_2025),
  'Blend slider': onDashboard(
    setting(['Advanced', 'Surfaces'], 'Light blend', (lightBlend) => ({ lightBlend })),
    RULES_2025,
  ),
  'Chroma slider': onDashboard(
    setting(['Advanced', 'Hue and chroma'], 'Primary chroma', (primary) => ({
      chroma: { primary },
    })),
    RULES_2025,
  ),
  'Radius slider': onDashboard(
    setting(['Shape and shadow'], 'Corner radius', (radius) => ({ radius })),
  ),
  'Roles open': { ...onDashboard(seed()), view: ROLES },
  'Gamut open': { ...onDashboard(seed()), view: GAMUT },
};
