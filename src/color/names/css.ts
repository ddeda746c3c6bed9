import KEYWORDS from 'colorjs.io/src/keywords.js';
import { hexFromRgb } from '../rgb.ts';

export const CSS_COLORS = Object.entries(KEYWORDS).map(([name, rgb]) => ({
  name,
  hex: hexFromRgb(rgb),
}));
