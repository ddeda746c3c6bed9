import { kebabCase } from '../../../../lib/casing.ts';
import { isOneOf } from '../../../../lib/records.ts';
import { fileStem } from '../../../../theme/lookup.ts';
import { familyRoles, MATERIAL_ROLES } from '../../../../theme/roles.ts';
import type { CssVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { colorRule, rule } from '../../web/css-rules.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { textFile } from '../../writing/text.ts';
import { fillSlots, lookupIn } from '../slots/fill.ts';
import { markedName, shadowColorsIn } from '../tokens.ts';
import { buttonUses, colorUses, shapeValues, tonalUses, type Uses } from './angular-components.ts';
import { systemValues } from './angular-system.ts';
import { angularMaterial, isCompanion } from './table.ts';

/** Material's roles are system variables. What Angular Material has no name for starts with `--app-`. */
const variableOf = (slot: string) =>
  `--${isOneOf(MATERIAL_ROLES, slot) ? 'mat-sys' : 'app'}-${kebabCase(slot)}`;

const spread = (entries: Uses, valueOf: (key: string) => string) =>
  entries.flatMap(([key, names]) =>
    names.map((name): CssVariable => [`--mat-${name}`, valueOf(key)]),
  );

const pointing = (uses: Uses) => spread(uses, (slot) => `var(${variableOf(slot)})`);

function write(theme: Theme): ExportedFile[] {
  const light = fillSlots(angularMaterial, theme, 'light');
  const inDark = lookupIn(fillSlots(angularMaterial, theme, 'dark'));
  const slots = new Set([
    ...MATERIAL_ROLES,
    'dialog',
    ...theme.families.flatMap(({ id }) => familyRoles(id)),
    ...theme.charts,
    ...[...light.keys()].filter(isCompanion),
  ]);
  const darkShadows = new Map(shadowColorsIn(theme, 'dark'));
  const content = textFile([
    settingsComment(theme, 'css'),
    colorRule(':root', 'hex', (print) => [
      ['color-scheme', 'light dark'],
      ...[...slots].map((slot): CssVariable => [
        variableOf(slot),
        `light-dark(${print(lookupIn(light)(slot))}, ${print(inDark(slot))})`,
      ]),
      ...shadowColorsIn(theme, 'light').map(([name, color]): CssVariable => [
        name,
        `light-dark(${color}, ${darkShadows.get(name)})`,
      ]),
      ...systemValues(theme).map(([name, value]): CssVariable => [`--mat-sys-${name}`, value]),
    ]),
    '/* The theme’s shapes, and a readable colour wherever a component paints an accent as text. */',
    rule(':root', [...pointing(colorUses(theme)), ...spread(shapeValues(theme), String)]),
    rule('[data-theme="light"]', [['color-scheme', 'light']]),
    rule('[data-theme="dark"]', [['color-scheme', 'dark']]),
    rule('body', [
      ['background', 'var(--mat-sys-background)'],
      ['color', 'var(--mat-sys-on-surface)'],
      ['font', 'var(--mat-sys-body-medium)'],
    ]),
    '/* Material 3 has no color input. These classes give a button another of the theme’s colours. */',
    ...theme.families.map((family) =>
      rule(
        `.app-${markedName(family)}`,
        pointing([...buttonUses(family.id), ...tonalUses(family.id)]),
      ),
    ),
  ]);
  return [{ name: `${fileStem(theme.settings)}.angular-material.css`, content }];
}

export const angularMaterialFormat = defineFormat({
  label: angularMaterial.label,
  group: 'Libraries',
  usage: [
    'Add the file to `styles` in `angular.json`, in place of a prebuilt theme or `mat.theme`.',
    'It follows the system; `data-theme="light"` or `"dark"` overrides that.',
    'A class such as `app-error` or `app-success` gives a button that colour.',
  ],
  write,
});
