import { readFileSync } from 'node:fs';

const icons = JSON.parse(
  readFileSync('e2e/node_modules/simple-icons/data/simple-icons.json', 'utf8'),
);

/** The distinct colours of the brands in Simple Icons (CC0). */
export const REAL_BRANDS = [...new Set(icons.map(({ hex }) => `#${hex.toLowerCase()}`))];

/** One of each kind that is hard for a theme, and the commonest kinds. */
export { default as SHEET_BRANDS } from './sheet-brands.json';
