// The made-up trade of an outdoor shop.
const CATEGORIES = 'Tents Packs Boots Jackets Stoves Maps Lamps Ropes Poles Flasks Gloves Socks';

export const PERIODS = {
  Week: { days: 7, growth: 8.2, ticks: 'Mon Tue Wed Thu Fri Sat Sun' },
  Month: { days: 30, growth: 12.4, ticks: '1 6 11 16 21 26 30' },
  Year: { days: 365, growth: 31.7, ticks: 'Jan Mar May Jul Sep Nov' },
};
export type Period = keyof typeof PERIODS;

/** Rises from left to right with some noise, and is the same on every visit. */
const trend = (length: number, phase: number): number[] =>
  Array.from(
    { length },
    (_, at) =>
      4 + (4 * at) / length + Math.sin(at * 1.3 + phase) + Math.sin(at * 0.7 + phase * 2) / 2,
  );

export function figuresFor(period: Period, seriesCount: number) {
  const { days, growth } = PERIODS[period];
  const ticks = PERIODS[period].ticks.split(' ');
  return {
    growth,
    ticks,
    revenue: days * 1607,
    orders: days * 43,
    visitors: days * 1130,
    revenueTrend: trend(14, days),
    series: CATEGORIES.split(' ')
      .slice(0, seriesCount)
      .map((name, index) => ({
        name,
        values: trend(ticks.length, days + index * 0.6).map((value) => value / (index + 2.5)),
      })),
  };
}
export type Figures = ReturnType<typeof figuresFor>;
