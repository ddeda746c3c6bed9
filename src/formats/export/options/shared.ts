// The options that several formats take. An option's name means the same in all of them.
import { NOTATIONS, type Notation } from '../../../color/notation.ts';
import { choice, flag } from './spec.ts';

export const notationOption = (initial: Notation) =>
  choice({ label: 'Notation', initial, choices: NOTATIONS, labels: { hex: 'Hex' } });

export const CONTRAST_LEVELS = flag({ label: 'Medium and high contrast', initial: true });

export const PALETTES = flag({ label: 'Tonal palettes' });

export const STEPS = flag({
  label: 'Twelve steps',
  hint: 'Each colour from page to text, with translucent twins, in light and dark.',
});

export const DARK_CLASS = flag({
  label: 'Switch by a .dark class',
  hint: 'Light until the class is set, whatever the system’s mode.',
});

export const TAILWIND_VERSION = choice({
  label: 'Tailwind version',
  initial: '4',
  choices: ['4', '3'],
});
