// What Material's components paint in Flutter, Compose and Android, read from their sources.
import { componentRoles } from '../../../theme/tokens/components.ts';
import type { Theme } from '../../../theme/types.ts';
import { GRAPHIC, painted, slotsOf, type Library, type Slot } from '../libraries/slots/library.ts';
import { BLACK, byWhiteText, veiled, WHITE, type Paint } from '../libraries/slots/paint.ts';

/** The opacity of a pressed component's veil, where the export does not set the theme's. */
const STOCK_VEIL = 0.1;

/** The slots that may move. The roles never do, and no role has a hyphen in its name. */
function movingSlots({ settings }: Theme): Slot[] {
  const { button, control } = componentRoles(settings);
  return [
    ...slotsOf({
      'accent-text': 'primaryText',
      'error-text': 'errorText',
      'button-text': button.text,
      'control-mark': control.color,
    }),
    // A veil of the label's colour fades the label. One of the opposite colour never does.
    {
      name: 'button-veil',
      role: button.onColor,
      otherwise: byWhiteText(button.onColor, 4.5, WHITE, BLACK),
    },
  ];
}

function pairs({ settings, stateOpacities }: Theme) {
  const { button, card } = componentRoles(settings);
  const pages = [...new Set(['background', 'surface', card.color, 'dialog'])];
  const field = 'surfaceContainerHighest';
  const pressed = (ground: Paint, veil: Paint) =>
    veiled(ground, veil, Math.max(STOCK_VEIL, stateOpacities.pressed));
  const ofRoles = (where: string, label: string, grounds: string | string[]) =>
    painted(where, label, grounds, { mover: null });
  return [
    ...ofRoles('Text', 'onSurface', [...pages, 'surfaceContainer', field]),
    ...ofRoles('Supporting text, idle tab', 'onSurfaceVariant', [...pages, field]),
    ...ofRoles('Filled button', button.onColor, button.color),
    ...painted('Filled button, pressed', button.onColor, pressed(button.color, 'button-veil'), {
      mover: 'button-veil',
    }),
    ...painted('Text and outlined button', 'button-text', pages),
    ...painted(
      'Text and outlined button, pressed',
      'button-text',
      pages.map((page) => pressed(page, 'button-text')),
    ),
    ...ofRoles('Tonal button, selected chip', 'onSecondaryContainer', 'secondaryContainer'),
    ...ofRoles('Floating button', 'onPrimaryContainer', 'primaryContainer'),
    ...painted('Selected tab, link', 'accent-text', pages),
    ...painted('Focused field’s label', 'accent-text', [...pages, field]),
    ...painted('Invalid field’s label and message', 'error-text', [...pages, field]),
    ...painted('Field’s outline', 'outline', 'surface', { ...GRAPHIC, mover: null }),
    ...painted('Selected radio button', 'control-mark', 'surface', GRAPHIC),
    ...ofRoles('Badge', 'onError', 'error'),
    ...ofRoles('Snack bar, tooltip', 'inverseOnSurface', 'inverseSurface'),
    ...ofRoles('Snack bar’s action', 'inversePrimary', 'inverseSurface'),
  ];
}

const library = (label: string, limits: string[]): Library => ({
  label,
  page: 'background',
  slots: (theme, { roles }) => [
    ...Object.keys(roles).map((role) => ({ name: role, role })),
    ...movingSlots(theme),
  ],
  pairs,
  limits: [
    ...limits,
    'A checked box, a switch, a slider and a progress bar are the brand’s fill, which may be under 3:1 on the page.',
    'These pairs are read from the library’s source. None has been measured on a device.',
  ],
});

export const flutter = library('Flutter', [
  'Filled and tonal buttons share one theme, so a button colour other than primary reaches both.',
  'Cupertino widgets and a selected IconButton still paint primary as it is.',
]);

export const compose = library('Jetpack Compose', [
  'Compose has no theme for one kind of component. Use AppButton and its kin, and put text fields and tabs inside ReadableAccents { }: elsewhere they paint primary as text.',
]);

export const android = library('Android XML', [
  'A view that names a Widget.Material3 style itself passes the theme by. Name the Widget.App style or the theme’s attribute.',
  'Date and time pickers have themes of their own, which still paint colorPrimary as text.',
]);
