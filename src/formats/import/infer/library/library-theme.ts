// A shadcn/ui, daisyUI or Bootstrap theme, kept whole: it is exported again as it came.
import { pixelsOf } from '../../../../theme/settings/imported/css-text.ts';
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
import { layoutFromKept } from '../../../../theme/settings/imported/layout.ts';
import { restoreSettings } from '../../../../theme/settings/restore.ts';
import { FIELDS, newSettings, type ThemeSettings } from '../../../../theme/settings/schema.ts';
import { LARGEST_COMPONENT_RADIUS } from '../../../../theme/settings/token-fields.ts';
import type { Proposal } from '../../catalog.ts';
import type { Findings, OtherValue } from '../../findings.ts';
import { shapeAndType } from '../seeds/shape-and-type.ts';
import type { FileTheme } from '../themes/choose.ts';
import {
  dropWhatSettingsGive,
  exportedSlots,
  inheritFromLight,
  keepOwnAsWritten,
} from './exported-slots.ts';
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

/** daisyUI's users switch themes by name, so the export has to use the same ones. */
function keepDaisyNames(slots: Slots, themeName: string): void {
  for (const own of Object.values(slots)) {
    const found = own.get('primary')?.found;
    const name = (found?.dataTheme ?? themeName).replaceAll(' ', '-');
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
  const library = libraryOf(names, findings.hasSass, findings.texts.get(file ?? '') ?? '');
  if (!library) return null;

  const slots = slotsOf(library, theme, findings);
  const hasPrimary = MODES.some((mode) => slots[mode].has('primary'));
  if (!hasPrimary) return null;
  const name = plainText(theme.name.slice(0, LONGEST_NAME));
  const base = { ...newSettings(), name, exact: true, ...shapeAndType(theme.others, used) };
  const first = settingsOf(library, keptOf(library, slots), base);
  const exported = exportedSlots(library, { ...first, kept: [] });
  keepOwnAsWritten(library, slots, exported);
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
  reportUnkept({ library, theme, slots, exported, kept }, findings);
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
