import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anySettings, seeded } from '../../testing/arbitraries.ts';
import { readLink, writeLink } from '../../theme/settings/link.ts';
import { readThemeRecord, writeThemeFile } from '../../theme/settings/theme-file.ts';
import { readStored, toStored } from './stored-theme.ts';

test('every setting goes through a link, the journal, storage and a file unchanged', () => {
  const property = fc.property(anySettings, (settings) => {
    const linked = readLink(writeLink(settings)).settings;
    const stored = structuredClone(JSON.parse(JSON.stringify(toStored(linked))));
    const { restored, link } = readStored('drafts', 'id', stored);
    expect(link).toBe(writeLink(settings));
    expect(readThemeRecord(JSON.parse(writeThemeFile(restored.settings))).settings).toEqual(
      settings,
    );
  });
  fc.assert(property, seeded(200));
});

test('no stored value makes reading throw, and only a whole record may be written over', () => {
  const key = fc.constantFrom(
    'name',
    'primary',
    'custom',
    'chroma',
    'lightPins',
    'scales',
    'gradients',
    'radius',
    'other',
  );
  const anyRecord = fc.record({
    tonewright: fc.oneof(fc.constant(1), fc.anything()),
    settings: fc.dictionary(key, fc.anything()),
    updatedAt: fc.anything(),
  });
  const property = fc.property(fc.oneof(fc.anything(), anyRecord), (raw) => {
    const { restored, link, updatedAt } = readStored('themes', 'id', raw);
    expect(link !== null).toBe(restored?.problems.length === 0);
    expect(new Date(updatedAt).getTime()).not.toBeNaN();
  });
  fc.assert(property, seeded(1000));
});
