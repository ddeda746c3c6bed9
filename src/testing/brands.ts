import { readFileSync } from 'node:fs';

const icons = JSON.parse(
  readFileSync('e2e/node_modules/simple-icons/data/simple-icons.json', 'utf8'),
);

/** The distinct colours of the brands in Simple Icons (CC0). */
export const REAL_BRANDS = [...new Set(icons.map(({ hex }) => `#${hex.toLowerCase()}`))];

/** One of each kind that is hard for a theme, and the commonest kinds. */
// prettier-ignore
export const SHEET_BRANDS = {
  orange: '#ff6a00', yellow: '#ffe01b', red: '#e50914', navy: '#002949',
  indigo: '#635bff', green: '#1db954', lime: '#c6ff00', cyan: '#00d8ff',
  brown: '#6f4e37', 'pastel pink': '#ffc0cb', black: '#000000', white: '#ffffff',
  'mid blue': '#3b82f6', petrol: '#146c94', raspberry: '#e1306c', aubergine: '#4a154b',
  'pure yellow': '#ffff00', teal: '#0f766e', amber: '#ff9900', oxblood: '#8b0000',
  olive: '#556b2f', lavender: '#b8a9e8', coral: '#ff5a5f', charcoal: '#24292f',
};
