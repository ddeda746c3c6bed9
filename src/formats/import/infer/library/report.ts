// What an import of a library's theme tells the user: where each seed is from, and what is not kept.
import { MODES } from '../../../../theme/roles.ts';
import { slotsByRole } from '../../../../theme/settings/imported/shown-roles.ts';
import {
  MOST_KEPT_SLOTS,
  type KeptLibrary,
  type KeptSlot,
} from '../../../../theme/settings/kept.ts';
import type { ThemeSettings } from '../../../../theme/settings/schema.ts';
import { COLOR_KEYS, type Proposal } from '../../catalog.ts';
import type { Findings, FoundColor } from '../../findings.ts';
import { createNamer } from '../../list-colors.ts';
import type { FileTheme } from '../themes/choose.ts';
import { isChannelCopy, slotNameOf } from './slot-names.ts';
import { isColor, type Slots } from './slots.ts';

export function originsOf(
  library: KeptLibrary,
  settings: ThemeSettings,
  slots: Slots,
  findings: Findings,
) {
  const nameOf = createNamer(findings.colors);
  const byRole = slotsByRole(library);
  const takenFrom: Proposal['takenFrom'] = {};
  for (const key of COLOR_KEYS.filter((each) => settings[each])) {
    const role = key.endsWith('Page')
      ? 'background'
      : key.replace(/^dark(.)/, (_, first: string) => first.toLowerCase());
    const names = (role === 'neutral' ? ['onSurfaceVariant', 'onSurface'] : [role]).map(
      (each) => byRole.get(each) ?? '',
    );
    const modes = key.startsWith('dark') ? [slots.dark, slots.light] : [slots.light, slots.dark];
    const colors = modes
      .flatMap((own) => names.flatMap((slot) => own.get(slot)?.found ?? []))
      .filter(isColor);
    const color = colors.find(({ hex, value }) => [hex, value].includes(settings[key] ?? ''));
    if (color) takenFrom[key] = { name: nameOf(color), isGuess: false };
  }
  return takenFrom;
}

interface KeptTheme {
  library: KeptLibrary;
  theme: FileTheme;
  slots: Slots;
  /** What the export writes of itself. */
  exported: Slots;
  kept: readonly KeptSlot[];
}

/** Lists each colour that will not come back in the export. Other themes are offered, not listed. */
export function reportUnkept(
  { library, theme, slots, exported, kept }: KeptTheme,
  findings: Findings,
): void {
  const keptColors = new Set(kept.map(({ mode, slot }) => slots[mode].get(slot)?.found));
  const inSlots = new Set(
    MODES.flatMap((mode) => [...slots[mode].values()].map(({ found }) => found)),
  );
  const keptValues = new Set(kept.map(({ slot, value }) => `${slot} ${value}`));
  const inTheme = new Set(theme.candidates.map(({ color }) => color));
  const slotOf = (name: string) => slotNameOf(library, name, findings.hasSass)?.slot ?? '';

  function whyNot(color: FoundColor): string | null {
    const slot = slotOf(color.name);
    const isCopy = isChannelCopy(library, slot)
      ? exported.light.has(slot.replace(/-rgb$/, ''))
      : [color.value, color.channels].some((value) => keptValues.has(`${slot} ${value}`));
    if (keptColors.has(color) || isCopy || theme.otherThemes.has(color)) return null;
    if (inSlots.has(color)) return `A theme can keep ${MOST_KEPT_SLOTS / 2} values for each mode.`;
    if (inTheme.has(color)) return 'The export has no place for it, or a later value replaces it.';
    return 'It is set for one part of a page or one kind of screen, and is not part of the theme.';
  }

  for (const color of findings.colors) {
    const reason = whyNot(color);
    if (reason) findings.skip(color.name, reason, color.group);
  }
  // An unreadable slot is filled from our theme. It counts as lost, so that `check` fails
  // rather than judge a colour that the file does not have.
  const known = new Set(slotsByRole(library).values());
  for (const { name, reason, theme: owner = '' } of [
    ...findings.misspelt,
    ...findings.unresolved,
  ]) {
    const isAlias = library === 'shadcn' && name.startsWith('color-');
    if (known.has(slotOf(name)) && !isAlias && ['', theme.name].includes(owner))
      findings.lost.push({ name, reason });
  }
}
