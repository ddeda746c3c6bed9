// This file imports nothing, so that the browser tests can load it too.

/** Names that are no identifiers, or that could end a comment, a string or an element. */
export const UNSAFE_NAMES = [
  '2nd Brand',
  'class',
  'Größe',
  '品牌',
  'a.b{c}',
  '*/ </style>',
  '__proto__',
  'Primary',
  '100% "x" #y\\',
];
