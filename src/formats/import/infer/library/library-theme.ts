// A shadcn/ui, daisyUI or Bootstrap theme, kept whole: it is exported again as it came.
import { pixelsOf, isSameText } from '../../../../theme/settings/imported/css-text.ts';
import { buildTheme } from '../../../../theme/engine/build.ts';
import { MODES } from '../../../../theme/roles.ts';
import { LONGEST_NAME, plainText } from '../../../../theme/settings/field.ts';
import { settingsFromKept } from '../../../../theme/settings/imported/colors.ts';
import { slotsByRole } from '../../../../theme/settings/imported/shown-roles.ts';
import {
  MOST_KEPT_SLOTS,
  type KeptLibrary,
  type KeptSlot,
} from '../../../../theme/settings/kept.ts';
import { LIBRARY_LABELS } from '../../../../theme/settings/imported/labels.ts';
import { layoutFromKept, layoutKeyOf } from '../../../../theme/settings/imported/layout.ts';
import { restoreSettings } from '../../../../theme/settings/restore.ts';
import { FIELDS, newSettings, type ThemeSettings } from '../../../../theme/settings/schema.ts';
import { LARGEST_COMPONENT_RADIUS } from '../../../../theme/settings/token-fields.ts';
import { exportTheme } from '../../../export/export-theme.ts';
import type { Proposal } from '../../catalog.ts';
import type { Findings, OtherValue } from '../../findings.ts';
import { readSources } from '../../read-sources.ts';
import { shapeAndType } from '../seeds/shape-and-type.ts';
import { chooseTheme, type FileTheme } from '../themes/choose.ts';
import { originsOf, reportUnkept } from './report.ts';
import { libraryOf } from './slot-names.ts';
import { isColor, slotsOf, type Slots } from './slots.ts';

/** The library's own slots come first, in case there are more than a theme can keep. */
function keptOf(library: KeptLibrary, slots: Slots): KeptSlot[] {
  const known = new Set(slotsByRole(library).values());
  return MODES.flatMap((mode) => {
    const all = [...slots[mode]].map(([slot, { value }]) => ({ library, mode, slot, value }));
    const isKnown = ({ slot }: KeptSlot) => Number(known.has(slot));
    const most = MOST_KEPT_SLOTS / 2;
    return all.length <= most
      ? all
      : all.toSorted((a, b) => isKnown(b) - isKnown(a)).slice(0, most);
  });
}

/** daisyUI and Bootstrap round buttons and fields by a length of their own. */
function componentRadii(kept: readonly KeptSlot[]): ThemeSettings['radii'] {
  const pixels = pixelsOf(
    kept.find(({ slot }) => /^(?:radius-field|border-radius)$/.test(slot))?.value ?? '',
  );
  const radius = Math.min(pixels, LARGEST_COMPONENT_RADIUS);
  return pixels >= 0 ? { button: radius, field: radius } : {};
}

function settingsOf(library: KeptLibrary, kept: KeptSlot[], base: ThemeSettings): ThemeSettings {
  const charts = kept.reduce(
    (most, { slot }) => Math.max(most, Number(/^chart-(\d+)$/.exec(slot)?.[1] ?? 0)),
    0,
  );
  return restoreSettings({
    ...base,
    ...layoutFromKept(kept),
    ...settingsFromKept(kept, library),
    radii: componentRadii(kept),
    charts: charts >= FIELDS.charts.min ? Math.min(charts, FIELDS.charts.max) : base.charts,
    kept,
  }).settings;
}

/** What the export writes for these settings, read back as any file would be. */
function exportedSlots(library: KeptLibrary, settings: ThemeSettings): Slots {
  const [file] = exportTheme(buildTheme(settings), library);
  const findings = readSources(file ? [file] : []);
  return slotsOf(library, chooseTheme(findings).theme, findings);
}

/** In a browser, what the dark rule leaves out has its light value. An audit has to see that. */
function inheritFromLight(slots: Slots, exported: Slots): string[] {
  const inherited = [...slots.light].filter(
    ([slot, { found }]) => isColor(found) && !slots.dark.has(slot) && exported.dark.has(slot),
  );
  for (const [slot, light] of inherited) {
    const target = isColor(light.found) ? light.found.aliasOf?.replace(/^bs-/, '') : undefined;
    slots.dark.set(slot, slots.dark.get(target ?? '') ?? light);
  }
  return inherited.flatMap(([slot, light]) => (slots.dark.get(slot) === light ? slot : []));
}

/**
 * A kept length or font would not follow its setting, so those that the settings give are let go.
 * Radii stay or go together, and so do shadows.
 */
function dropWhatSettingsGive(slots: Slots, exported: Slots, used: Set<OtherValue>): void {
  const values = MODES.flatMap((mode) =>
    [...slots[mode]].flatMap(([slot, { value, found }]) => {
      if (isColor(found)) return [];
      const given = exported[mode].get(slot) ?? exported.light.get(slot);
      const isFont =
        slot.includes('font') &&
        (used.has(found) || (value === slots.light.get(slot)?.value && mode === 'dark'));
      used.add(found);
      const isGiven = isFont || (given !== undefined && isSameText(given.value, value));
      return { mode, slot, isGiven, kind: layoutKeyOf({ slot, value }) ?? slot };
    }),
  );
  const needed = new Set(values.flatMap(({ isGiven, kind }) => (isGiven ? [] : kind)));
  for (const { mode, slot, kind } of values) if (!needed.has(kind)) slots[mode].delete(slot);
}

/** daisyUI's users switch themes by name, so the export has to use the same ones. */
function keepDaisyNames(slots: Slots, themeName: string): void {
  for (const own of Object.values(slots)) {
    const found = own.get('primary')?.found;
    const name =
      /^(?:.*data-theme=["']?)?([\w-]{1,40})["']?\]?$/.exec(found?.group ?? '')?.[1] ??
      themeName.replaceAll(' ', '-');
    if (found && /^[\w-]{1,40}$/.test(name)) own.set('name', { value: name, found });
  }
}

/** Null if the theme is of none of these libraries. Adds the values that it takes to `used`. */
export function libraryTheme(
  theme: FileTheme,
  findings: Findings,
  used: Set<OtherValue>,
): Proposal | null {
  const unread = [...findings.misspelt, ...findings.unresolved];
  const names = [...theme.candidates.map(({ color }) => color), ...unread].map(({ name }) => name);
  const file = theme.candidates.find(({ color }) => /primary$|^p$/i.test(color.name))?.color.file;
  const isSass = findings.formats.has('Sass') && !names.includes('bs-primary');
  const library = libraryOf(names, isSass, findings.texts.get(file ?? '') ?? '');
  if (!library) return null;

  const slots = slotsOf(library, theme, findings);
  const hasPrimary = MODES.some((mode) => slots[mode].has('primary'));
  if (!hasPrimary) return null;
  const name = plainText(theme.name.slice(0, LONGEST_NAME));
  const base = { ...newSettings(), name, exact: true, ...shapeAndType(theme.others, used) };
  const first = settingsOf(library, keptOf(library, slots), base);
  const exported = exportedSlots(library, { ...first, kept: [] });
  // Each of daisyUI's themes stands alone.
  const hasDarkRule =
    library !== 'daisyui' && [...slots.dark.values()].some(({ found }) => isColor(found));
  const inherited = hasDarkRule ? inheritFromLight(slots, exported) : [];
  dropWhatSettingsGive(slots, exported, used);
  if (library === 'daisyui') keepDaisyNames(slots, theme.name);
  const kept = keptOf(library, slots);
  const { settings } = restoreSettings({ ...first, ...settingsFromKept(kept, library), kept });

  for (const format of ['CSS', 'Tailwind CSS']) findings.formats.delete(format);
  findings.formats.add(LIBRARY_LABELS[library]);
  reportUnkept({ library, theme, slots, kept }, findings);
  return {
    kind: 'whole',
    library,
    // Bootstrap means its colours to be the same in both modes.
    inherited: library === 'shadcn' ? inherited : [],
    settings,
    pins: {},
    pinCount: 0,
    takenFrom: originsOf(library, settings, slots, findings),
  };
}
