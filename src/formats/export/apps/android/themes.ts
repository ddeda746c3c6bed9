import type { Theme } from '../../../../theme/types.ts';
import type { Lines } from '../../writing/text.ts';
import { colorItems, OWN_ATTRIBUTES, roleReference, stockReference } from './colors.ts';
import { shapeReference, tokenItems, tokenResources } from './tokens.ts';
import { widgetsOf, type Widget } from './widgets.ts';
import { element, items, style } from './xml.ts';

function widgetStyles({ name, parent, items: own, overlay }: Widget): Lines {
  const overlayName = `ThemeOverlay.App.${name}`;
  return [
    style(
      `Widget.App.${name}`,
      `Widget.Material3.${parent}`,
      items(overlay ? { ...own, materialThemeOverlay: `@style/${overlayName}` } : own),
    ),
    overlay !== undefined &&
      style(overlayName, `ThemeOverlay.Material3.${overlay.parent}`, items(overlay.items)),
  ];
}

const DIALOG_STYLES = [
  style(
    'ThemeOverlay.App.MaterialAlertDialog',
    'ThemeOverlay.Material3.MaterialAlertDialog',
    items({
      alertDialogStyle: '@style/MaterialAlertDialog.App',
      buttonBarPositiveButtonStyle: '@style/Widget.App.Button.Dialog',
      buttonBarNegativeButtonStyle: '@style/Widget.App.Button.Dialog',
      buttonBarNeutralButtonStyle: '@style/Widget.App.Button.Dialog.Flush',
    }),
  ),
  style(
    'MaterialAlertDialog.App',
    'MaterialAlertDialog.Material3',
    items({ shapeAppearance: shapeReference('dialog'), backgroundTint: roleReference('dialog') }),
  ),
];

export function themeResources(theme: Theme): Lines[] {
  const widgets = widgetsOf(theme);
  return [
    OWN_ATTRIBUTES,
    style('Theme.App', 'Theme.Material3.DayNight.NoActionBar', [
      colorItems('standard'),
      tokenItems(theme),
      widgets.map(({ name, attributes }) =>
        attributes.map((attribute) => element('item', attribute, `@style/Widget.App.${name}`)),
      ),
      items({
        'android:textColorLink': stockReference('accentText'),
        materialAlertDialogTheme: '@style/ThemeOverlay.App.MaterialAlertDialog',
        popupMenuBackground: '@drawable/md_menu_background',
      }),
    ]),
    style('ThemeOverlay.App.MediumContrast', '', colorItems('medium')),
    style('ThemeOverlay.App.HighContrast', '', colorItems('high')),
    ...widgets.map(widgetStyles),
    DIALOG_STYLES,
    ...tokenResources(theme),
  ];
}
