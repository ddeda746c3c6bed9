// The made-up revenue of a software company, the same on every visit.
import { sum } from '../kit/numbers.ts';

const MONTHS = 'Apr May Jun Jul Aug Sep Oct Nov Dec Jan Feb Mar'.split(' ');

export const SPANS = {
  '7D': { dates: Array.from({ length: 7 }, (_, at) => `Mar ${at + 24}`), usual: 3100 },
  '30D': { dates: Array.from({ length: 30 }, (_, at) => `Mar ${at + 1}`), usual: 2750 },
  '12M': { dates: MONTHS, usual: 61_000 },
};
export type Span = keyof typeof SPANS;

const wobble = (at: number) =>
  Math.sin(at * 0.55) * 0.1 + Math.sin(at * 1.4 + 1) * 0.055 + Math.sin(at * 2.9) * 0.025;

export function takingsFor(span: Span) {
  const { dates, usual } = SPANS[span];
  const series = (start: number, rise: number, phase: number) =>
    dates.map((_, at) =>
      Math.round(usual * (start + (rise * at) / (dates.length - 1) + wobble(at + phase))),
    );
  const now = series(0.62, 0.85, 0);
  const before = series(0.6, 0.4, 17);
  return { dates, now, before, total: sum(now), growth: (sum(now) / sum(before) - 1) * 100 };
}

const PRODUCTS =
  'Platform Storage Support Add-ons Training Events Hosting Audits Labs Print Data Other';

/** Each product's share of the revenue, in percent, largest first. */
export function productShares(count: number) {
  const names = PRODUCTS.split(' ').slice(0, count);
  const weights = names.map((_, index) => 1 / (index + 1.6));
  return names.map((name, index) => ({
    name,
    share: ((weights[index] ?? 0) / sum(weights)) * 100,
  }));
}
