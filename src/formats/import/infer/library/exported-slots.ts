// Compares a library's theme with what the export would write without it.
import { buildTheme } from '../../../../theme/engine/build.ts';
import { MODES } from '../../../../theme/roles.ts';
import { isSameText } from '../../../../theme/settings/imported/css-text.ts';
import { layoutKeyOf } from '../../../../theme/settings/imported/layout.ts';
import { slotsByRole } from '../../../../theme/settings/imported/shown-roles.ts';
import type { KeptLibrary } from '../../../../theme/settings/kept.ts';
import type { ThemeSettings } from '../../../../theme/settings/schema.ts';
import { exportTheme } from '../../../export/export-theme.ts';
import type { OtherValue } from '../../findings.ts';
import { readSources } from '../../read-sources.ts';
import { chooseTheme } from '../themes/choose.ts';
import { isColor, ownValueOf, slotsOf, type Slots } from './slots.ts';

/** What the export writes for these settings, read back as any file would be. */
export function exportedSlots(library: KeptLibrary, settings: ThemeSettings): Slots {
  const [file] = exportTheme(buildTheme(settings), library);
  const findings = readSources(file ? [file] : []);
  return slotsOf(library, chooseTheme(findings).theme, findings);
}

/** Gives the variables that the library lacks the value that brings them back as they were written. */
export function keepOwnAsWritten(library: KeptLibrary, slots: Slots, exported: Slots): void {
  const known = new Set([...slotsByRole(library).values(), ...exported.light.keys()]);
  const [primary] = MODES.flatMap((mode) => slots[mode].get('primary')?.found ?? []).filter(
    isColor,
  );
  for (const own of Object.values(slots)) {
    for (const [slot, { found }] of own) {
      if (known.has(slot) || !isColor(found)) continue;
      const value = ownValueOf(library, slot, found, primary);
      if (value === null) own.delete(slot);
      else own.set(slot, { value, found });
    }
  }
}

/** In a browser, what the dark rule leaves out has its light value. An audit has to see that. */
export function inheritFromLight(slots: Slots, exported: Slots): string[] {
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
export function dropWhatSettingsGive(slots: Slots, exported: Slots, used: Set<OtherValue>): void {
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
