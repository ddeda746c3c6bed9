// Drags a slider of the app with a real mouse, and then, on the same page, a bare slider that sets
// the same variables ready-made. That is the floor: what the browser alone takes to show a change.
import { chromium, type Browser, type Page } from '@playwright/test';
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
import { median, percentile } from './timing.ts';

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

/** Drags the app's slider, and then the bare one through the same values. */
async function dragBoth(page: Page, address: string, { settings, screen, control, view }: Case) {
  const openView = (name: string) => page.getByRole('tab', { name, exact: true }).first().click();
  await page.goto(`${address}#${writeLink(settings)}`);
  await page.getByRole('radio', { name: screen }).check();
  if (view) await openView(view.name);
  await page.waitForLoadState('networkidle');
  const themeAt = (value: number) =>
    buildTheme({ ...settings, ...control.changeFor(value, settings) });
  const app = await measure(page, await control.reach(page), view?.probe ?? PREVIEW, (value) =>
    view
      ? `rgb(${bytesFromHex(view.hexIn(themeAt(value))).join(', ')})`
      : inPreview(variablesOf(themeAt(value))),
  );

  await page.keyboard.press('Escape');
  if (view) await openView('Preview');
  const steps = [...new Set(app.values)].map(themeAt).map(variablesOf);
  await page.evaluate(addBareSlider, { steps: changing(steps), resting: app.resting });
  const shown = steps.map(inPreview);
  const floor = await measure(page, page.locator('#bare'), PREVIEW, (at) => shown[at] ?? '');
  return { app, floor };
}

type Drag = Awaited<ReturnType<typeof measure>>;

function pooled(drags: Drag[]) {
  const total = (part: (drag: Drag) => number) => drags.reduce((sum, drag) => sum + part(drag), 0);
  const times = drags.flatMap((drag) => drag.times);
  const updates = total((drag) => drag.updates);
  const spent = (kind: keyof Drag['work']) =>
    (total(({ work }) => work[kind]) / updates).toFixed(1);
  return {
    p50: median(times),
    p95: percentile(times, 0.95),
    work: `${spent('all')} (${spent('style')}, ${spent('script')})`,
    updates: Math.round(updates / drags.length),
    longTasks: total((drag) => drag.longTasks),
  };
}

/** A shared machine changes speed within seconds, so the two sliders take several turns. */
const ROUNDS = 3;

async function run(browser: Browser, address: string, each: Case) {
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const viewport = { width: 1440, height: 900 };
    const page = await browser.newPage({ viewport, serviceWorkers: 'block' });
    rounds.push(await dragBoth(page, address, each).finally(() => page.close()));
  }
  const app = pooled(rounds.map((round) => round.app));
  const floor = pooled(rounds.map((round) => round.floor));
  return {
    'floor p50': Math.round(floor.p50),
    'app p50': Math.round(app.p50),
    times: Number((app.p50 / floor.p50).toFixed(2)),
    'floor p95': Math.round(floor.p95),
    'app p95': Math.round(app.p95),
    'floor work': floor.work,
    'app work': app.work,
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
      rows[name] = await run(browser, address, each).catch((error) => ({
        failed: messageOf(error),
      }));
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
