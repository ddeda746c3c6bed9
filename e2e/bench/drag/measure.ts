import type { Locator, Page } from '@playwright/test';
import { setTimeout as sleep } from 'node:timers/promises';
import { record, type Probe, type Recording } from './in-page.ts';

const FRAME_MS = 1000 / 60;
const MOVES_PER_SWEEP = 90;

/** There and back. It moves once a frame whether or not the page keeps up, as a hand does. */
async function sweep(page: Page, slider: Locator): Promise<void> {
  const box = await slider.boundingBox();
  if (!box) throw new Error('The slider is not on screen.');
  const [left, width, y] = [box.x + 12, box.width - 24, box.y + box.height / 2];
  await page.mouse.move(left, y);
  await page.mouse.down();
  // Playwright's own moves each run a script in the page, to look for a drag and drop.
  const devtools = await page.context().newCDPSession(page);
  const moveTo = (x: number) =>
    devtools.send('Input.dispatchMouseEvent', {
      type: 'mouseMoved',
      x,
      y,
      button: 'left',
      buttons: 1,
    });
  const moves = [];
  const start = performance.now();
  for (let step = 1; step <= 2 * MOVES_PER_SWEEP; step++) {
    // A mouse does not keep time with the screen, so neither do these.
    const due = start + (step + ((step * 0.618) % 1) / 2) * FRAME_MS * 1.01;
    await sleep(Math.max(0, due - performance.now()));
    const share = 1 - Math.abs(step / MOVES_PER_SWEEP - 1);
    moves.push(moveTo(left + width * share));
  }
  await Promise.all(moves);
  await devtools.detach();
  await page.mouse.up();
}

/** From each input to the first paint that shows its result, or that of a later input. */
function latencies({ inputs, paints }: Recording, shownFor: (value: number) => string): number[] {
  const wanted = inputs.map(({ at, value }) => ({ at, shown: shownFor(value) }));
  // An input that changes nothing on screen has no paint to wait for.
  const changes = wanted.filter(({ shown }, index) => shown !== wanted[index - 1]?.shown).slice(1);
  const times: number[] = [];
  for (const paint of paints) {
    const newest = changes.findLastIndex(({ at, shown }) => shown === paint.shown && at < paint.at);
    times.push(...changes.slice(times.length, newest + 1).map(({ at }) => paint.at - at));
  }
  if (times.length === 0 || times.length < changes.length)
    throw new Error(`Only ${times.length} of ${changes.length} inputs were painted.`);
  return times;
}

/** Gives a function that tells how long the page's main thread has worked since, in ms. */
async function startWorkClock(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    await devtools.detach();
    const spentOn = (kind: string) =>
      1000 * (metrics.find(({ name }) => name === `${kind}Duration`)?.value ?? 0);
    return { all: spentOn('Task'), style: spentOn('RecalcStyle'), script: spentOn('Script') };
  };
}

/** `shownFor` gives what the probe must show for a value of the slider. */
export async function measure(
  page: Page,
  slider: Locator,
  probe: Probe,
  shownFor: (value: number) => string,
) {
  // This warms up, and leaves the thumb where the next press lands.
  await sweep(page, slider);
  await sleep(700);
  const handle = await slider.evaluateHandle(record, probe);
  const readWorkClock = await startWorkClock(page);
  await sweep(page, slider);
  const work = await readWorkClock();
  await sleep(700);
  const recording = await handle.evaluate((all) => Object.assign(all, { isOver: true }));
  return {
    times: latencies(recording, shownFor),
    work,
    updates: recording.paints.length,
    longTasks: recording.longTasks.length,
    values: recording.inputs.map(({ value }) => value),
    resting: await handle.getProperty('resting'),
  };
}
