import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { call, spaced, textFile, type Lines } from '../../writing/text.ts';
import { android } from '../painted.ts';
import type { StockColor } from '../stock-colors.ts';
import { fixedColors, roleReference, schemeColors, stockReference } from './colors.ts';
import { themeResources } from './themes.ts';
import { INDENT } from './xml.ts';

const NAMESPACE = ' xmlns:android="http://schemas.android.com/apk/res/android"';

const stateList = (state: string, color: StockColor): Lines => [
  `<item android:state_enabled="false" android:alpha="0.38" android:color="${roleReference('onSurface')}"/>`,
  `<item android:state_${state}="true" android:color="${stockReference(color)}"/>`,
  `<item android:color="${roleReference('onSurfaceVariant')}"/>`,
];

/** A menu takes no shape appearance: its corners are those of its background. */
const MENU_BACKGROUND = [
  `<solid android:color="${roleReference('surfaceContainer')}"/>`,
  '<corners android:radius="@dimen/md_radius_menu"/>',
  '<padding android:top="8dp" android:bottom="8dp"/>',
];

function write(theme: Theme): ExportedFile[] {
  const file = (name: string, tag: string, body: Lines): ExportedFile => ({
    name: `res/${name}.xml`,
    content: textFile([
      [
        '<?xml version="1.0" encoding="utf-8"?>',
        settingsComment(theme, 'xml'),
        call(`<${tag}${tag === 'resources' ? '' : NAMESPACE}>`, body, `</${tag}>`, INDENT),
      ],
    ]),
  });
  return [
    file(
      'values/colors',
      'resources',
      spaced([...schemeColors(theme, 'light'), ...fixedColors(theme)]),
    ),
    file('values-night/colors', 'resources', spaced(schemeColors(theme, 'dark'))),
    file('values/themes', 'resources', spaced(themeResources(theme))),
    file('color/md_tab_label', 'selector', stateList('selected', 'accentText')),
    file('color/md_radio_mark', 'selector', stateList('checked', 'controlMark')),
    file('drawable/md_menu_background', 'shape', MENU_BACKGROUND),
  ];
}

export const androidFormat = defineFormat({
  label: android.label,
  group: 'Apps',
  usage: [
    'Merge `res/` into your module and set `android:theme="@style/Theme.App"` in the manifest.',
    'Where a layout names a style, use `Widget.App.Button.Text` and its kin in place of Material’s.',
    'For more contrast, apply `ThemeOverlay.App.MediumContrast` or `.HighContrast` on top.',
  ],
  write,
});
