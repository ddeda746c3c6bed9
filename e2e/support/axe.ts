import { expect } from '@playwright/test';
import axeCore from 'axe-core';

async function loadAxe(frame) {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axeCore.source);
}

/** A colour half-way through a fade would be measured as it is at that moment. */
const fadesHaveEnded = () =>
  document
    .getAnimations()
    .filter(({ timeline }) => timeline === document.timeline)
    .every((a) => a.playState !== 'running' || a.effect.getTiming().iterations === Infinity);

/**
 * Expects axe to find nothing in a page, or in the elements of a locator. Its cost grows with the
 * number of elements, so pass the part that the test changed.
 */
export async function expectAccessible(target) {
  const scope = 'page' in target ? target : target.locator('html');
  const page = scope.page();
  await expect(scope.first()).toBeVisible();
  await Promise.all(page.frames().map(loadAxe));
  await page.waitForFunction(fadesHaveEnded);
  const found = await scope.evaluateAll(async (elements) => {
    const context = elements[0] === document.documentElement ? document : elements;
    // Describing every element that passes would take longer than checking it.
    const { violations } = await axe.run(context, {
      resultTypes: ['violations'],
      selectors: false,
    });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
  expect(found).toEqual([]);
}
