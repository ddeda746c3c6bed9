// Drags a slider of the app with a real mouse, and then, on the same page, a bare slider that sets
// the same variables ready-made. That is the floor: what the browser alone takes to show a change.
import { chromium, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { bytesFromHex } from '../../src/color/rgb.ts';
import { messageOf } from '../../src/lib/messages.ts';
import { recordOf } from '../../src/lib/records.ts';
import { buildTheme } from '../../src/theme/engine/build.ts';
import { MODES, type Mode } from '../../src/theme/roles.ts';
import { writeLink } from '../../src/theme/settings/link.ts';
import { scopeVariables } from '../../src/theme/tokens/scope-variables.ts';
import type { Theme } from '../../src/theme/types.ts';
import { launchOptions } from '../support/browser.mjs';
import { CASES, type Case } from './drag/cases.ts';
import { addBareSlider } from './drag/in-page.ts';
import { measure } from './drag/measure.ts';

type Variables = Record<Mode, Map<string, string>>;

/** Each slider of the cases moves at least one of these. */
const PREVIEW = {
  selector: '[data-preview="light"]',
  properties: [
    '--md-sys-color-primary',
    '--md-sys-color-surface-container',
    '--md-sys-shape-corner-medium',
  ],
};
const inPreview = ({ light }: Variables) =>
  PREVIEW.properties.map((name) => light.get(name)).join();

const variablesOf = (theme: Theme): Variables =>
  recordOf(MODES, (mode) => new Map(scopeVariables(theme, theme.schemes[mode], ({ hex }) => hex)));

/** Only the variables that differ somewhere along the drag. */
function changing(steps: Variables[]) {
  const varies = (mode: Mode, name: string) =>
    steps.some((step) => step[mode].get(name) !== steps[0]?.[mode].get(name));
  return steps.map((step) =>
    recordOf(MODES, (mode) => [...step[mode]].filter(([name]) => varies(mode, name))),
  );
}

async function run(page: Page, address: string, { settings, screen, control, view }: Case) {
  const openView = (name: string) => page.getByRole('tab', { name, exact: true }).first().click();
  await page.goto(`${address}#${writeLink(settings)}`);
  await page.getByRole('radio', { name: screen }).check();
  if (view) await openView(view.name);
  await page.waitForLoadState('networkidle');
  const { slider, field } = await control.reach(page);
  await field.evaluate((element) => element.setAttribute('data-reading', ''));
  const themeAt = (reading: string) => buildTheme({ ...settings, ...control.changeFor(reading) });
  const app = await measure(page, slider, view?.probe ?? PREVIEW, (reading) =>
    view
      ? `rgb(${bytesFromHex(view.hexIn(themeAt(reading))).join(', ')})`
      : inPreview(variablesOf(themeAt(reading))),
  );

  await page.keyboard.press('Escape');
  if (view) await openView('Preview');
  const steps = [...new Set(app.readings)].map(themeAt).map(variablesOf);
  await page.evaluate(addBareSlider, { steps: changing(steps), resting: app.resting });
  const shown = steps.map(inPreview);
  const floor = await measure(
    page,
    page.locator('#bare'),
    PREVIEW,
    (at) => shown[Number(at)] ?? '',
  );

  const rounded = (value: number, digits = 0) => Number(value.toFixed(digits));
  const work = ({ all, style, script }: typeof app.perUpdate) =>
    `${all.toFixed(1)} (${style.toFixed(1)}, ${script.toFixed(1)})`;
  return {
    'floor p50': rounded(floor.p50),
    'app p50': rounded(app.p50),
    times: rounded(app.p50 / floor.p50, 2),
    'floor p95': rounded(floor.p95),
    'app p95': rounded(app.p95),
    'floor work': work(floor.perUpdate),
    'app work': work(app.perUpdate),
    updates: `${app.updates} / ${floor.updates}`,
    'over 50 ms': app.longTasks,
  };
}

/** Runs every case, or those whose name matches the second argument. */
export default async function drag() {
  const wanted = new RegExp(process.argv[3] ?? '', 'i');
  const server = spawn(process.execPath, ['dist/lib/cli.js', '--port', '0']);
  const browser = await chromium.launch(launchOptions());
  try {
    const address = /http\S+/.exec(String(await once(server.stdout, 'data')))?.[0] ?? '';
    const rows: Record<string, object> = {};
    for (const [name, each] of Object.entries(CASES).filter(([key]) => wanted.test(key))) {
      const viewport = { width: 1440, height: 900 };
      const page = await browser.newPage({ viewport, serviceWorkers: 'block' });
      rows[name] = await run(page, address, each).catch((error) => ({ failed: messageOf(error) }));
      await page.close();
    }
    console.log(
      'Input to paint, in ms. Work is the main thread’s for each update: all (style, script).',
    );
    console.table(rows);
    if (Object.values(rows).some((row) => 'failed' in row)) process.exitCode = 1;
  } finally {
    await browser.close();
    server.kill();
  }
}
