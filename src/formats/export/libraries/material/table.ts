// Material Web and Angular Material paint the same pairs. Their system colours are the theme's
// roles and never move; the slots that do are passed to the components' own variables.
import { contrastRatio } from '../../../../color/contrast.ts';
import { sentenceCase } from '../../../../lib/casing.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { ACCENTS, familyRoles, textRole } from '../../../../theme/roles.ts';
import { CARD_STYLES } from '../../../../theme/tokens/components.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { GRAPHIC, painted, type Library, type Slot } from '../slots/library.ts';
import { BLACK, byWhiteText, veiled, WHITE, type Paint } from '../slots/paint.ts';

interface Kind {
  families(theme: Theme): readonly string[];
  /** The role of a filled field's ground. */
  field: string;
  hasSnackBar: boolean;
}

/** A veil of the label's colour fades the label. One of the opposite colour never does. */
const stateLayer = (name: string, label: string): Slot => ({
  name: `${name}-state-layer`,
  role: label,
  otherwise: byWhiteText(label, 4.5, WHITE, BLACK),
});

/** The slots beside the roles. Their names have a hyphen, which no role's has. */
const companionsOf = (kind: Kind, theme: Theme): Slot[] => [
  ...kind.families(theme).flatMap((id) => {
    const [, label, , onContainer] = familyRoles(id);
    return [
      { name: `${id}-text`, role: textRole(id) },
      { name: `${id}-mark`, role: id },
      stateLayer(id, label),
      { name: `${id}-container-text`, role: onContainer },
      stateLayer(`${id}-container`, onContainer),
    ];
  }),
  { name: 'quiet-text', role: 'onSurfaceVariant' },
  ...(kind.hasSnackBar ? [{ name: 'snack-action', role: 'inversePrimary' }] : []),
];

function pairsOf(kind: Kind, theme: Theme, { roles }: Scheme) {
  const { hover, focus, pressed } = theme.stateOpacities;
  const inState = (ground: Paint, veil: Paint) =>
    veiled(ground, veil, Math.max(hover, focus, pressed));
  const pages = [
    ...new Set(['background', 'surface', CARD_STYLES[theme.settings.cards].color, 'dialog']),
  ];
  const field = veiled(kind.field, 'onSurface', hover);
  const asItIs = { mover: null };
  const onFill = (where: string, label: string, fill: string, layer: string, mover = layer) => [
    ...painted(where, label, fill, asItIs),
    ...painted(`${where}, hovered or focused`, label, inState(fill, layer), { mover }),
  ];
  const isTint = (role: string) => contrastRatio(roleIn(roles, role), roles.background) < 2;
  const asText = (where: string, slot: string) => [
    ...painted(where, slot, pages),
    ...painted(
      `${where}, hovered or focused`,
      slot,
      pages.map((page) => inState(page, slot)),
    ),
  ];
  return [
    ...painted('Text', 'onSurface', [...pages, 'surfaceContainer', field], asItIs),
    ...painted(
      'Menu item, hovered or focused',
      'onSurface',
      inState('surfaceContainer', 'onSurface'),
      asItIs,
    ),
    ...painted('Supporting text', 'onSurfaceVariant', pages, asItIs),
    ...painted('Field’s outline', 'outline', 'surface', { ...GRAPHIC, ...asItIs }),
    ...asText('Chip, idle tab', 'quiet-text'),
    ...painted('Filled field’s label', 'quiet-text', field),
    ...painted('Filled field’s label, focused', 'primary-text', field),
    ...painted('Filled field’s label, invalid', 'error-text', field),
    ...kind.families(theme).flatMap((id) => {
      const [, label, container] = familyRoles(id);
      const [tonal, layer] = [`${id}-container-text`, `${id}-container-state-layer`];
      const title = sentenceCase(id);
      return [
        ...onFill(`${title} filled button`, label, id, `${id}-state-layer`),
        // A veil of the page's colour would not show on a tint, so there the label gives way.
        ...onFill(
          `${title} tonal button`,
          tonal,
          container,
          layer,
          isTint(container) ? tonal : layer,
        ),
        ...asText(`${title} text button, tab`, `${id}-text`),
        ...painted(`${title} radio, indicator`, `${id}-mark`, 'surface', GRAPHIC),
      ];
    }),
    ...(kind.hasSnackBar
      ? [
          ...painted('Snack bar, tooltip', 'inverseOnSurface', 'inverseSurface', asItIs),
          ...painted(
            'Snack bar’s action',
            'snack-action',
            inState('inverseSurface', 'snack-action'),
          ),
        ]
      : []),
  ];
}

const library = (label: string, kind: Kind, limits: string[]): Library => ({
  label,
  page: 'background',
  slots: (theme: Theme, { roles }: Scheme) => [
    ...Object.keys(roles).map((role) => ({ name: role, role })),
    ...companionsOf(kind, theme),
  ],
  pairs: (theme, scheme) => pairsOf(kind, theme, scheme),
  limits: [
    'A checked box, a switch and a slider are the brand’s fill, which may be under 3:1 on the page.',
    ...limits,
  ],
});

export const isCompanion = (slot: string): boolean => slot.includes('-');

export const materialWeb = library(
  'Material Web',
  { families: () => ACCENTS, field: 'surfaceContainerHighest', hasSnackBar: false },
  ['Its components draw their own shadows, which take only a colour from the theme.'],
);

export const angularMaterial = library(
  'Angular Material',
  {
    families: ({ families }) => families.map(({ id }) => id),
    field: 'surfaceVariant',
    hasSnackBar: true,
  },
  ['Density is a Sass setting of Angular Material, which no system variable holds.'],
);
