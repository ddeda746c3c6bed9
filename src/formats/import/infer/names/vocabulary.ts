// What the words in tokens' names stand for. Any other word is a name of the file's own.
import type { SeedSlot } from '../../catalog.ts';

/** An accent is the brand where nothing else is, and otherwise a further colour beside it. */
export type Family = SeedSlot | 'accent';

export type Word =
  /** `doubt` is how far the word is from saying so outright: 0 for “primary”, more for “link”. */
  | { kind: 'family'; family: Family; doubt: number }
  | { kind: 'background' | 'text' | 'border' | 'on' }
  | { kind: 'mode' | 'variant' | 'component' | 'hue' | 'filler' };

const family = (id: Family, doubt = 0): Word => ({ kind: 'family', family: id, doubt });

const WORDS: [words: string, word: Word][] = [
  ['primary', family('primary')],
  ['brand seed', family('primary', 0.1)],
  ['interactive action cta highlight', family('primary', 2.5)],
  ['button btn', family('primary', 3)],
  ['link links', family('primary', 3.5)],
  ['secondary', family('secondary')],
  ['tertiary', family('tertiary')],
  ['accent', family('accent')],
  ['error danger destructive negative critical', family('error')],
  ['alert invalid failure', family('error', 1)],
  ['success positive', family('success')],
  ['warning notice caution attention warn', family('warning')],
  ['info informative information', family('info')],
  ['neutral neutrals', family('neutral')],
  ['gray grey grays greys', family('neutral', 0.1)],
  ['slate zinc stone', family('neutral', 0.2)],

  [
    'bg background backgrounds surface surfaces canvas page fill paper layer',
    { kind: 'background' },
  ],
  [
    'text fg foreground content ink label font typography heading icon visual type',
    { kind: 'text' },
  ],
  [
    'border borders stroke outline divider separator ring line underline shadow',
    { kind: 'border' },
  ],
  ['on contrast inverse invert inverted', { kind: 'on' }],

  ['light dark night', { kind: 'mode' }],
  [
    `hover hovered press pressed down active focus focused selected visited disabled inactive subtle
    subtler subtlest subdued muted soft weak faint pale tint shade container fixed dim variant alt
    lighter lightest darker darkest lighten darken alpha a transparent overlay old legacy deprecated
    low lowest high highest raised sunken elevated`,
    { kind: 'variant' },
  ],
  [
    `sidebar chart card popover nav navbar navigation header footer menu dropdown tab tabs table input
    field form badge chip tag toast tooltip modal dialog banner progress slider switch checkbox radio
    control code syntax selection scrollbar avatar list bar panel gradient comp component components`,
    { kind: 'component' },
  ],
  [
    `red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia magenta
    pink rose brown black white`,
    { kind: 'hue' },
  ],
  [
    `color colors colour colours clr palette palettes theme themes scheme schemes extend tokens token
    value values vars variables sys ref global core semantic system mode modes main default base normal
    rest solid emphasis bold strong root rgb hsl hex status state feedback config settings
    body app window editor`,
    { kind: 'filler' },
  ],
];

export const VOCABULARY: ReadonlyMap<string, Word> = new Map(
  WORDS.flatMap(([words, word]) => words.split(/\s+/).map((each) => [each, word] as const)),
);
