import { expect, test } from 'vitest';
import { defaultSettings } from '../../theme/settings/schema.ts';
import { firstChoice, settingsFor } from './choice.ts';

test.each([
  ['seeds', true, true],
  ['seeds', false, false],
  ['whole', true, false],
])('an import of the kind %s, with exact %s, has strong text %s', (kind, exact, strongText) => {
  const choice = firstChoice({ kind, settings: { primary: '#ff6a00', exact } } as never);
  expect(settingsFor(choice, defaultSettings())).toMatchObject({ exact, strongText });
});
