// Kept values do not follow the settings. These find the ones that were left behind, and let them go.
import { swatchFromText } from '../../../color/parse.ts';
import { ACCENTS, MODES, STATUSES } from '../../roles.ts';
import { settingsFromKept } from './colors.ts';
import { isGreyRole, slotsByRole } from './shown-roles.ts';
import { SLOT_ROLES } from '../kept-roles.ts';
import { holdsColor, type KeptLibrary, type KeptSlot } from '../kept.ts';
import { layoutFromKept, layoutKeyOf, LAYOUT_KEYS } from './layout.ts';
import { pinsKey } from '../pins.ts';
import { darkSeedKey, type SettingKey, type ThemeSettings } from '../schema.ts';

const COLOR_KEYS = [
  ...ACCENTS,
  ...ACCENTS.map(darkSeedKey),
  ...STATUSES,
  'neutral',
  'lightPage',
  'darkPage',
] as const;
type ColorKey = (typeof COLOR_KEYS)[number];

const hexOf = (text: string | null | undefined) => (text ? swatchFromText(text).hex : null);

/** The test for the kept colours that would follow a seed or a page if they were not kept. */
function followersOf(key: ColorKey, library: KeptLibrary, before: string | null | undefined) {
  const onlyMode = MODES.find((mode) => key.startsWith(mode));
  const family = key.replace(/^dark/, '').toLowerCase();
  const isGrey = key === 'neutral' || key.endsWith('Page');
  const roles = [
    ...Object.entries(SLOT_ROLES[library]),
    ...[...slotsByRole(library)].map(([role, slot]) => [slot, role] as const),
  ];
  const slots = roles.flatMap(([slot, role]) =>
    (isGrey ? isGreyRole(role) : role.toLowerCase().includes(family)) ? slot : [],
  );
  const [page] = isGrey ? [slotsByRole(library).get('background')] : [];
  return (each: KeptSlot) => {
    if (!holdsColor(each) || (onlyMode && each.mode !== onlyMode)) return false;
    if (key === 'neutral' && each.slot === page) return false;
    const isNamed = slots.some((slot) => each.slot === slot || each.slot.startsWith(`${slot}-`));
    // A chart or a link in the brand's very colour belongs with it.
    const isStray =
      !isGrey && !roles.some(([slot, role]) => slot === each.slot && !role.startsWith('chart'));
    return isNamed || (isStray && hexOf(each.value) === hexOf(before));
  };
}

export interface LeftBehind {
  /** The settings that have changed since the values were kept. */
  keys: SettingKey[];
  slots: KeptSlot[];
}

/** The kept values that a changed setting no longer reaches. */
export function leftBehind(settings: ThemeSettings): LeftBehind {
  const library = settings.kept[0]?.library;
  if (!library) return { keys: [], slots: [] };
  const kept = settings.kept.filter((each) => each.library === library);
  const implied = { ...settingsFromKept(kept, library), ...layoutFromKept(kept) };
  const changes = [
    ...COLOR_KEYS.flatMap((key) => {
      // With no dark seed, the light one holds in dark mode.
      const light = ACCENTS.find((id) => darkSeedKey(id) === key);
      const before = implied[key] ?? (light && settings[key] && implied[light]);
      const isChanged = before && hexOf(before) !== hexOf(settings[key]);
      return isChanged ? { key, slots: kept.filter(followersOf(key, library, before)) } : [];
    }),
    ...LAYOUT_KEYS.flatMap((key) => {
      const isChanged = implied[key] !== undefined && implied[key] !== settings[key];
      return isChanged ? { key, slots: kept.filter((each) => layoutKeyOf(each) === key) } : [];
    }),
  ].filter(({ slots }) => slots.length > 0);
  return {
    keys: changes.map(({ key }) => key),
    slots: [...new Set(changes.flatMap(({ slots }) => slots))],
  };
}

/**
 * Settings with other kept values. The seeds, pages and pins that stood for the old ones change with
 * them, unless the user has changed those since. A seed outlives its kept value; a pin does not.
 */
export function withKept(settings: ThemeSettings, kept: KeptSlot[]): ThemeSettings {
  const library = settings.kept[0]?.library ?? kept[0]?.library;
  if (!library) return settings;
  const [before, after] = [
    settingsFromKept(settings.kept, library),
    settingsFromKept(kept, library),
  ];
  const next = { ...settings, kept };
  for (const key of COLOR_KEYS) {
    const value = after[key];
    if (value && hexOf(settings[key]) === hexOf(before[key])) next[key] = value;
  }
  for (const id of ACCENTS) {
    const key = darkSeedKey(id);
    // It goes if the light seed now serves both modes, or if the user has chosen another.
    const isOrphan = !after[key] && (after[id] ?? hexOf(settings[id]) !== hexOf(before[id]));
    if (isOrphan && hexOf(settings[key]) === hexOf(before[key])) next[key] = null;
  }
  for (const key of MODES.map(pinsKey)) {
    const implied = new Set(before[key]?.map((pin) => JSON.stringify(pin)));
    next[key] = settings[key].flatMap((pin) =>
      implied.has(JSON.stringify(pin))
        ? (after[key]?.find(({ role }) => role === pin.role) ?? [])
        : pin,
    );
    const pinned = new Set([...(before[key] ?? []), ...next[key]].map(({ role }) => role));
    next[key].push(...(after[key] ?? []).filter(({ role }) => !pinned.has(role)));
  }
  return next;
}

export const released = (settings: ThemeSettings, slots: readonly KeptSlot[]): ThemeSettings =>
  withKept(
    settings,
    settings.kept.filter((each) => !slots.includes(each)),
  );
