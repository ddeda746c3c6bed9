// The app's style for each of Material's widgets whose shape or colours the theme must change.
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { Theme } from '../../../../theme/types.ts';
import { roleReference, stockReference } from './colors.ts';
import { shapeReference } from './tokens.ts';

type Items = Record<string, string>;

export interface Widget {
  /** What follows `Widget.App.` in its style's name, and `Widget.Material3.` in its parent's. */
  name: string;
  parent: string;
  /** The theme attributes that make it the default. */
  attributes: string[];
  items: Items;
  /** Theme attributes that differ inside the widget, on top of this overlay of Material's. */
  overlay?: { parent: string; items: Items };
}

const BORDER = '@dimen/md_border_width';

function buttons({ settings }: Theme): Widget[] {
  const { button } = componentRoles(settings);
  const shape = { shapeAppearance: shapeReference('button') };
  const plain = (name: string, parent: string, attributes: string[], more: Items = {}): Widget => ({
    name: `Button.${name}`,
    parent: `Button.${parent}`,
    attributes,
    items: { ...shape, ...more },
    overlay: {
      parent: parent === 'ElevatedButton' ? 'Button.ElevatedButton' : 'Button.TextButton',
      items: { colorOnContainer: stockReference('buttonText') },
    },
  });
  return [
    {
      name: 'Button',
      parent: 'Button',
      attributes: ['materialButtonStyle'],
      items: { ...shape, rippleColor: stockReference('buttonVeil') },
      overlay: {
        parent: 'Button',
        items: {
          colorContainer: roleReference(button.color),
          colorOnContainer: roleReference(button.onColor),
        },
      },
    },
    { name: 'Button.Tonal', parent: 'Button.TonalButton', attributes: [], items: shape },
    plain('Elevated', 'ElevatedButton', []),
    plain('Outlined', 'OutlinedButton', ['materialButtonOutlinedStyle'], { strokeWidth: BORDER }),
    plain('Text', 'TextButton', ['borderlessButtonStyle']),
    plain('Dialog', 'TextButton.Dialog', []),
    plain('Dialog.Flush', 'TextButton.Dialog.Flush', []),
  ];
}

const fields = (): Widget[] =>
  ['Outlined', 'Filled'].flatMap((kind) =>
    ['', 'Dense', 'ExposedDropdownMenu'].map((variant) => {
      const isDefault = kind === 'Outlined' && !variant;
      const box = [`${kind}Box`, variant].filter(Boolean).join('.');
      return {
        name: isDefault ? 'Field' : `Field.${kind}${variant}`,
        parent: `TextInputLayout.${box}`,
        attributes: [`textInput${kind}${variant}Style`, ...(isDefault ? ['textInputStyle'] : [])],
        items: { shapeAppearance: shapeReference('field'), boxStrokeWidth: BORDER },
        overlay: {
          parent:
            variant === 'ExposedDropdownMenu'
              ? `AutoCompleteTextView.${kind}Box`
              : `TextInputEditText.${box}`,
          items: {
            colorPrimary: stockReference('accentText'),
            colorError: stockReference('errorText'),
          },
        },
      };
    }),
  );

const CARD_KINDS = { filled: 'Filled', outlined: 'Outlined', raised: 'Elevated' };

function cards({ settings }: Theme): Widget[] {
  const shared = {
    shapeAppearance: shapeReference('card'),
    'android:outlineAmbientShadowColor': stockReference('shadow'),
    'android:outlineSpotShadowColor': stockReference('shadow'),
  };
  const of = (kind: string) => ({
    parent: `CardView.${kind}`,
    items: kind === 'Outlined' ? { ...shared, strokeWidth: BORDER } : shared,
  });
  const chosen = of(CARD_KINDS[settings.cards]);
  const look = {
    cardBackgroundColor: roleReference(componentRoles(settings).card.color),
    cardElevation: '@dimen/md_elevation_card',
  };
  return [
    {
      name: 'Card',
      parent: chosen.parent,
      attributes: ['materialCardViewStyle'],
      items: { ...chosen.items, ...look },
    },
    ...Object.values(CARD_KINDS).map((kind) => ({
      name: `Card.${kind}`,
      attributes: [`materialCardView${kind}Style`],
      ...of(kind),
    })),
  ];
}

const shaped = (name: string, parent: string, shape: string, ...attributes: string[]): Widget => ({
  name,
  parent,
  attributes,
  items: { shapeAppearance: shapeReference(shape) },
});

export const widgetsOf = (theme: Theme): Widget[] => [
  ...buttons(theme),
  ...fields(),
  ...cards(theme),
  shaped('Chip', 'Chip.Assist', 'chip', 'chipStyle'),
  ...['Filter', 'Input', 'Suggestion'].map((kind) =>
    shaped(`Chip.${kind}`, `Chip.${kind}`, 'chip'),
  ),
  shaped('Fab', 'FloatingActionButton.Primary', 'fab', 'floatingActionButtonStyle'),
  shaped(
    'Fab.Extended',
    'ExtendedFloatingActionButton.Icon.Primary',
    'fab',
    'extendedFloatingActionButtonStyle',
  ),
  {
    name: 'Tabs',
    parent: 'TabLayout',
    attributes: ['tabStyle'],
    items: {
      tabTextColor: '@color/md_tab_label',
      tabIconTint: '@color/md_tab_label',
      tabIndicatorColor: stockReference('accentText'),
    },
  },
  {
    name: 'Radio',
    parent: 'CompoundButton.RadioButton',
    attributes: ['radioButtonStyle'],
    items: { buttonTint: '@color/md_radio_mark' },
  },
];
