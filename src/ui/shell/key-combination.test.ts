import { expect, test } from 'vitest';
import { keyCombination } from './key-combination.ts';

test.each([
  ['US', { key: 'z', code: 'KeyZ', metaKey: true }, 'Mod+Z'],
  ['German, whose Z is elsewhere', { key: 'z', code: 'KeyY', ctrlKey: true }, 'Mod+Z'],
  ['Dvorak, with ; at Z’s place', { key: ';', code: 'KeyZ', ctrlKey: true }, 'Mod+;'],
  ['Bépo, with à at Z’s place', { key: 'à', code: 'KeyZ', ctrlKey: true }, 'Mod+À'],
  ['Russian', { key: 'я', code: 'KeyZ', ctrlKey: true }, 'Mod+Z'],
  ['Russian, a single key', { key: 'у', code: 'KeyE' }, 'E'],
  ['Greek', { key: 'σ', code: 'KeyS', ctrlKey: true }, 'Mod+S'],
  ['Hindi, a vowel sign', { key: 'े', code: 'KeyS', ctrlKey: true }, 'Mod+S'],
  ['Arabic', { key: '~', code: 'KeyZ', ctrlKey: true, shiftKey: true }, 'Mod+Shift+Z'],
  ['any, a question mark', { key: '?', code: 'Digit7', shiftKey: true }, '?'],
])('%s', (_, press, combination) => expect(keyCombination(press)).toBe(combination));
