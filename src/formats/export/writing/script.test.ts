import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../testing/arbitraries.ts';
import { scriptLiteral } from './script.ts';

test('JavaScript reads back any text as it was given, as a key and as a value', () => {
  const marks = fc.constantFrom(...'a1\'"`\\\n\r\u2028${}</> 品', '🎨');
  fc.assert(
    fc.property(fc.string({ unit: marks }), (text) => {
      const value = { [text]: [text, { text, flag: true }], size: -0.25 };
      const source = scriptLiteral({ ...value, missing: undefined });
      expect(source).not.toContain('<');
      expect(runInNewContext(`JSON.stringify(${source})`)).toBe(JSON.stringify(value));
    }),
    seeded(200),
  );
});
