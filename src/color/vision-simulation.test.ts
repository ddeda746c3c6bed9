import { describe, expect, it } from 'vitest';
import { wcag } from '../testing/colors.ts';
import { simulate, visionMatrix } from './vision-simulation.ts';

const DEFICIENCIES = ['protan', 'deutan', 'tritan', 'achromat'];
const TENTHS = Array.from({ length: 11 }, (_, step) => step / 10);
const closeTo = (values) => values.map((value) => expect.closeTo(value, 6));

describe('the figures of Machado, Oliveira and Fernandes', () => {
  it.each([
    ['protan', 0.1, [0.856167, 0.182038, -0.038205]],
    ['protan', 0.6, [0.38545, 0.769005, -0.154455]],
    ['protan', 1, [0.152286, 1.052583, -0.204868]],
    ['deutan', 0.3, [0.675425, 0.43385, -0.109275]],
    ['deutan', 0.9, [0.392952, 0.82361, -0.216562]],
    ['deutan', 1, [0.367322, 0.860646, -0.227968]],
    ['tritan', 0.5, [1.017277, 0.027029, -0.044306]],
    ['tritan', 0.7, [1.193214, -0.109812, -0.083402]],
    ['tritan', 1, [1.255528, -0.076749, -0.178779]],
  ])('start the %s matrix at severity %d', (deficiency, severity, row) => {
    expect(visionMatrix({ deficiency, severity })[0]).toEqual(closeTo(row));
  });

  // The model keeps white white, so a mistyped digit anywhere shows in the sum of its row.
  it.each(DEFICIENCIES)('sum to 1 in every row for %s', (deficiency) => {
    for (const row of TENTHS.flatMap((severity) => visionMatrix({ deficiency, severity }))) {
      expect(Math.abs(row[0] + row[1] + row[2] - 1)).toBeLessThan(1.5e-6);
    }
  });
});

describe('simulate', () => {
  it('works in linear light', () => {
    // The first protan column, encoded. On encoded values it would give #271d00.
    expect(simulate('#ff0000', { deficiency: 'protan', severity: 1 })).toBe('#6d5f00');
  });

  it.each(DEFICIENCIES)('changes nothing at severity 0 for %s', (deficiency) => {
    expect(simulate('#c81e5a', { deficiency, severity: 0 })).toBe('#c81e5a');
  });

  it('gives an achromat the grey of the same luminance', () => {
    const seen = simulate('#c81e5a', { deficiency: 'achromat', severity: 1 });
    expect(seen).toMatch(/^#(..)\1\1$/);
    expect(wcag(seen, '#c81e5a')).toBeLessThan(1.01);
  });
});
