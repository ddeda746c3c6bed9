// Drags the primary seed's hue with a real mouse while the gallery is open in light and dark, and
// makes the same drag on a page that holds only a slider and one swatch.
import { chromium, type Locator, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchOptions } from '../support/browser.mjs';
import { median, percentile } from './timing.ts';

const FRAME_MS = 1000 / 60;
const MOVES_PER_SWEEP = 100;
const SWEEPS = 3;

interface Recording {
  inputs: { at: number; seed: string }[];
  paints: { at: number; seed: string }[];
  longTasks: number[];
}

/** Runs in the page. With `exact=1` the primary role is the seed, which ties a paint to its input. */
function record(): Recording {
  const recording: Recording = { inputs: [], paints: [], longTasks: [] };
  const preview = document.querySelector('[data-preview="light"]') as HTMLElement;
  const field = document.querySelector('[data-seed]') as HTMLInputElement;
  let movedAt = 0;
  addEventListener('pointermove', (event) => (movedAt = event.timeStamp), true);
  addEventListener('input', () => recording.inputs.push({ at: movedAt, seed: field.value }));
  new MutationObserver(() =>
    requestAnimationFrame(() => {
      const seed = preview.style.getPropertyValue('--md-sys-color-primary');
      // A message sent in a frame arrives after that frame's style, layout and paint.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => recording.paints.push({ at: performance.now(), seed });
      port2.postMessage(null);
    }),
  ).observe(preview, { attributeFilter: ['style'] });
  new PerformanceObserver((list) => {
    recording.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  return recording;
}

/** From each input to the first paint that shows its colour, or that of a later input. */
function latencies({ inputs, paints }: Recording): number[] {
  const times: number[] = [];
  for (const paint of paints) {
    const shown = inputs.findLastIndex(({ at, seed }) => seed === paint.seed && at < paint.at);
    times.push(...inputs.slice(times.length, shown + 1).map(({ at }) => paint.at - at));
  }
  if (times.length === 0 || times.length < inputs.length) {
    throw new Error(`Only ${times.length} of ${inputs.length} inputs were painted.`);
  }
  return times;
}

/** Moves once a frame whether or not the page keeps up, as a hand does. */
async function sweep(page: Page, slider: Locator, count: number): Promise<void> {
  const box = await slider.boundingBox();
  if (!box) throw new Error('The slider is not on screen.');
  const [left, width, y] = [box.x + 12, box.width - 24, box.y + box.height / 2];
  await page.mouse.move(left, y);
  await page.mouse.down();
  const moves = [];
  const start = performance.now();
  for (let step = 1; step <= count * MOVES_PER_SWEEP; step++) {
    await sleep(Math.max(0, start + step * FRAME_MS - performance.now()));
    const share = 1 - Math.abs(((step / MOVES_PER_SWEEP) % 2) - 1);
    moves.push(page.mouse.move(left + width * share, y));
  }
  await Promise.all(moves);
  await page.mouse.up();
  await sleep(1000);
}

async function measure(page: Page, slider: Locator) {
  // There and back to warm up, which also leaves the thumb where the next press lands.
  await sweep(page, slider, 2);
  const handle = await page.evaluateHandle(record);
  await sweep(page, slider, SWEEPS);
  const recording = await handle.jsonValue();
  const times = latencies(recording);
  return { p50: median(times), p95: percentile(times, 0.95), longTasks: recording.longTasks };
}

async function openBlank(page: Page): Promise<Locator> {
  await page.setContent(`
    <input type="range" max="360" data-seed style="width: 240px" />
    <div data-preview="light" style="height: 40px; background: hsl(var(--md-sys-color-primary) 60 40)"></div>
    <script>
      document.body.oninput = ({ target }) =>
        target.nextElementSibling.style.setProperty('--md-sys-color-primary', target.value);
    </script>`);
  return page.getByRole('slider');
}

async function openApp(page: Page, address: string, screen: string): Promise<Locator> {
  await page.goto(address);
  await page.getByRole('radio', { name: screen }).check();
  await page.waitForLoadState('networkidle');
  const field = page.getByRole('textbox', { name: 'Primary', exact: true });
  await field.evaluate((element) => element.setAttribute('data-seed', ''));
  await page.getByRole('button', { name: 'Pick Primary', exact: true }).click();
  return page.getByRole('slider', { name: 'Hue', exact: true });
}

export default async function drag() {
  const server = spawn(process.execPath, ['dist/lib/cli.js', '--port', '0']);
  try {
    const [line] = await once(server.stdout, 'data');
    const app = `${/http\S+/.exec(String(line))?.[0]}#exact=1`;
    const cases = {
      'blank page': openBlank,
      dashboard: (page: Page) => openApp(page, app, 'Dashboard'),
      gallery: (page: Page) => openApp(page, app, 'Components'),
      'gallery, 2025 rules': (page: Page) => openApp(page, `${app}&spec=2025`, 'Components'),
    };
    const browser = await chromium.launch(launchOptions());
    const rows = [];
    let blank: number | undefined;
    for (const [name, open] of Object.entries(cases)) {
      const page = await browser.newPage({
        viewport: { width: 1440, height: 900 },
        serviceWorkers: 'block',
      });
      const { p50, p95, longTasks } = await measure(page, await open(page));
      await page.close();
      blank ??= p95;
      rows.push({
        page: name,
        'input to paint p50 ms': Number(p50.toFixed(1)),
        'p95 ms': Number(p95.toFixed(1)),
        'p95 frames behind blank': Number(((p95 - blank) / FRAME_MS).toFixed(1)),
        'tasks over 50 ms': longTasks.length,
        'longest ms': Math.max(0, ...longTasks),
      });
    }
    await browser.close();
    console.table(rows);
  } finally {
    server.kill();
  }
}
