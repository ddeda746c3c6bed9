import { rgbFromHex, type Swatch } from '../../../../color/rgb.ts';
import { capitalise } from '../../../../lib/casing.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import type { SchemeId } from '../../../../theme/roles.ts';
import { THEME_FILE_EXTENSION, writeThemeFile } from '../../../../theme/settings/theme-file.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { numberedColors } from '../../writing/contents.ts';
import { jsonFile } from '../../writing/text.ts';
import { roleAssets } from './asset-names.ts';

const DARK = { appearance: 'luminosity', value: 'dark' };
const HIGH = { appearance: 'contrast', value: 'high' };

/** A catalogue has no medium contrast. */
const APPEARANCES: [SchemeId, object[] | undefined][] = [
  ['light', undefined],
  ['dark', [DARK]],
  ['lightHigh', [HIGH]],
  ['darkHigh', [DARK, HIGH]],
];

interface Variant {
  color: Swatch;
  appearances?: object[];
}

/** A component with no decimal point would count as 0 to 255. */
function colorValue({ hex, p3 }: Swatch) {
  const [red, green, blue] = (p3 ?? rgbFromHex(hex)).map((channel) => channel.toFixed(4));
  return {
    'color-space': p3 ? 'display-p3' : 'srgb',
    components: { red, green, blue, alpha: '1.000' },
  };
}

const contents = (folder: string, body: object = {}): ExportedFile => ({
  name: `Theme.xcassets/${folder}Contents.json`,
  content: jsonFile({ ...body, info: { author: 'xcode', version: 1 } }),
});

/** A set with any P3 colour has each variant twice, so that sRGB screens get the checked fallback. */
function colorSet(path: string, variants: Variant[]): ExportedFile {
  const gamuts = variants.some(({ color }) => color.p3) ? ['sRGB', 'display-P3'] : [undefined];
  const colors = gamuts.flatMap((gamut) =>
    variants.map(({ color, appearances }) => ({
      idiom: 'universal',
      'display-gamut': gamut,
      appearances,
      color: colorValue(gamut === 'sRGB' ? { hex: color.hex } : color),
    })),
  );
  return contents(`${path}.colorset/`, { colors });
}

/** Xcode rewrites a `Contents.json` without the keys it does not know, so the settings are an asset. */
function settingsAsset({ settings }: Theme): ExportedFile[] {
  const [folder, filename] = ['Tonewright.dataset/', `theme${THEME_FILE_EXTENSION}`];
  return [
    contents(folder, { data: [{ idiom: 'universal', filename }] }),
    { name: `Theme.xcassets/${folder}${filename}`, content: writeThemeFile(settings) },
  ];
}

function write(theme: Theme): ExportedFile[] {
  const variantsOf = (role: string) =>
    APPEARANCES.map(([id, appearances]) => ({
      color: roleIn(theme.schemes[id].roles, role),
      appearances,
    }));
  return [
    ...[...roleAssets(theme)].map(([role, asset]) => colorSet(`Roles/${asset}`, variantsOf(role))),
    // The system paints links and plain buttons with the accent, so it must be readable as text.
    colorSet('AccentColor', variantsOf(componentRoles(theme.settings).button.text)),
    ...numberedColors(theme).flatMap(({ id, steps }) =>
      steps.map((color) =>
        colorSet(`Palettes/palette${capitalise(id)}At${color.label}`, [{ color }]),
      ),
    ),
    ...['', 'Roles/', 'Palettes/'].map((folder) => contents(folder)),
    ...settingsAsset(theme),
  ];
}

export const xcodeFormat = defineFormat({
  label: 'Xcode',
  group: 'Apps',
  usage: [
    'Drag `Theme.xcassets` into your project and write `Color("themePrimary")`.',
    'Each role follows dark mode and Increase Contrast by itself.',
    'Delete the `AccentColor` of your own catalogue, and this one tints the whole app.',
  ],
  write,
});
