import type { KeptLibrary } from '../../../../theme/settings/kept.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import type { Paint } from './paint.ts';

/** One colour of a library's theme. It needs a role, a paint, or both. */
export interface Slot {
  name: string;
  role?: string;
  /**
   * What the stock library paints here, from earlier slots. It fills a slot that has no role. It
   * also takes the role's place when those slots are kept, so that a kept theme looks as it did.
   */
  paint?: Paint;
  /** Tried before any nearer colour, where the slot does not pass. */
  otherwise?: Paint;
}

/** Two paints that a stock component puts together. */
export interface PaintedPair {
  /** The component and its state, for people. */
  where: string;
  foreground: Paint;
  /** If it is translucent, it lies on the page. */
  background: Paint;
  /** A border, a ring or a mark, which needs 3:1. Any other pair is text. */
  graphic?: boolean;
  /** The slot that gives way: by default the foreground's first, and with null none. */
  mover?: string | null;
}

export interface Library {
  label: string;
  /** The slot of the page's colour. */
  page: string;
  /** In the order in which they are settled: a slot comes after those that it stands against. */
  slots(theme: Theme, scheme: Scheme): Slot[];
  pairs(theme: Theme, scheme: Scheme): PaintedPair[];
  /** What the library hard-codes, or what else its theme cannot mend, in whole sentences. */
  limits: string[];
  /** Its name in the `kept` setting, if its own themes can be opened. */
  keptAs?: KeptLibrary;
}

type Extras = Pick<PaintedPair, 'graphic' | 'mover'>;

/** One foreground on each of some backgrounds. */
export const painted = (
  where: string,
  foreground: Paint,
  backgrounds: Paint | readonly Paint[],
  extras: Extras = {},
): PaintedPair[] =>
  [backgrounds].flat().map((background) => ({ where, foreground, background, ...extras }));

export const GRAPHIC = { graphic: true };

/** Slots from a table of names and roles. */
export const slotsOf = (roles: Readonly<Record<string, string>>): Slot[] =>
  Object.entries(roles).map(([name, role]) => ({ name, role }));
