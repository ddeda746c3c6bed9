export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** With commas between the thousands. */
export const grouped = (value: number | string): string =>
  String(value).replace(/\B(?=(\d{3})+(?:\.|$))/g, ',');
