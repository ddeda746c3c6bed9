// This file imports nothing, so that the browser tests can load it too.

/** Names that are no identifiers, that clash, or that could end a comment or an element. */
export const AWKWARD_NAMES = [
  '2nd Brand',
  'class',
  'Größe',
  '品牌',
  'a.b{c}',
  '*/ </style>',
  '__proto__',
  'Brand Blue',
  'brand-blue',
  'Primary',
  'a,b:c~1 & 100% = "x" + #y\\',
];
