import { beforeEach, expect, test } from 'vitest';
import { chooseTarget, offerTarget, setOption, useChoices } from './choices.ts';

beforeEach(() => useChoices.setState(useChoices.getInitialState()));

test.each([
  ['another offer', () => offerTarget('mui', {})],
  ['a choice of another format', () => chooseTarget('mui')],
])('an offer leaves no option behind after %s', (_, next) => {
  offerTarget('css', { materialWeb: true });
  expect(useChoices.getState().options.css).toEqual({ materialWeb: true });
  next();
  expect(useChoices.getState().target).toBe('mui');
  expect(useChoices.getState().options.css).toBeUndefined();
});

test.each([
  ['a format', () => chooseTarget('css')],
  ['an option', () => setOption('prefix', 'acme')],
])('no offer changes anything once %s is chosen', (_, choose) => {
  choose();
  const chosen = useChoices.getState();
  offerTarget('mui', {});
  offerTarget('css', { materialWeb: true });
  expect(useChoices.getState()).toBe(chosen);
});
