// How each library names its slots in the files that people have.
import { BOOTSTRAP_FAMILIES, SLOT_ROLES } from '../../../../theme/settings/kept-roles.ts';
import type { KeptLibrary } from '../../../../theme/settings/kept.ts';
import { ADDED_SLOTS } from '../../../export/libraries/daisyui/table.ts';
import type { Place } from '../../findings.ts';
import { DAISYUI_4_NAMES } from '../../readers/css/daisy-names.ts';

/** In a script, a slot is the last key of a path. */
const leafOf = (name: string) => name.slice(name.lastIndexOf('.') + 1).replace(/^--/, '');

const BOOTSTRAP_SASS_NAMES = new Map(
  Object.entries({
    'component-active-color': 'primary-contrast',
    'card-bg': 'panel-bg',
    'dropdown-bg': 'menu-bg',
    'input-border-color': 'field-border-color',
    'font-family-sans-serif': 'font-sans-serif',
    'font-family-monospace': 'font-monospace',
  }),
);
/** The Sass variables that Bootstrap prints as CSS variables of the same name. */
const BOOTSTRAP_SASS_SLOTS = new RegExp(
  String.raw`^(?:(?:${Object.keys(BOOTSTRAP_FAMILIES).join('|')}|light|dark)(?:-text-emphasis|-bg-subtle|-border-subtle)?|blue|indigo|purple|pink|red|orange|yellow|green|teal|cyan|gray-\d00|(?:body|secondary|tertiary)-(?:bg|color)|(?:emphasis|link|link-hover|code|border)-color|border-(?:width|radius(?:-\w+)?)|box-shadow(?:-sm|-lg)?)$`,
);
const BOOTSTRAP_BUTTON_PARTS = new Map([
  ['color', 'contrast'],
  ['hover-bg', 'hover'],
  ['active-bg', 'active'],
]);

export interface SlotName {
  slot: string;
  /** Bootstrap's Sass has the mode in the name. */
  isDark?: boolean;
  /** A key of daisyUI 4's object that is none of its slots. A colour there is a `--color-…` today. */
  isOwnKey?: boolean;
}

function daisyuiSlot(name: string): SlotName | null {
  const written = leafOf(name);
  const stem = written.toLowerCase().replace(/^color-/, '');
  const hasPrefix = stem.length < written.length;
  const slot = hasPrefix ? stem : (DAISYUI_4_NAMES.get(stem) ?? stem);
  if (slot !== stem || Object.hasOwn(SLOT_ROLES.daisyui, slot)) return { slot };
  // Somebody's own `--card-border` would come back as the export's `--color-card-border`.
  if (ADDED_SLOTS.some((added) => added.name === slot)) return hasPrefix ? { slot } : null;
  return { slot: written, isOwnKey: !hasPrefix && name.endsWith(`.${written}`) };
}

function bootstrapSlot(written: string, isSass: boolean): SlotName | null {
  const name = written.toLowerCase();
  if (name.startsWith('bs-')) {
    const isKnown = BOOTSTRAP_SASS_SLOTS.test(name.slice(3)) || !written.startsWith('bs-');
    return { slot: (isKnown ? name : written).slice(3) };
  }
  const [, stem = name, dark] = /^(.+)(-dark)$/.exec(name) ?? [];
  const slot = stem.replace(/^body-(?=secondary|tertiary|emphasis)/, '');
  const renamed = BOOTSTRAP_SASS_NAMES.get(slot);
  // `$primary-dark` is somebody's darker shade: Bootstrap's colours have no dark value.
  if (!isSass || (dark && slot in BOOTSTRAP_FAMILIES)) return null;
  return renamed || BOOTSTRAP_SASS_SLOTS.test(slot)
    ? { slot: renamed ?? slot, isDark: Boolean(dark) }
    : null;
}

/** A filled button's label and states are set on its class, and stand for the whole family. */
export function bootstrapButtonSlot(name: string, { group }: Place): string | null {
  const family = /^\.btn-(\w+)$/.exec(group)?.[1] ?? '';
  const part = BOOTSTRAP_BUTTON_PARTS.get(name.replace('bs-btn-', ''));
  return part && /^(?:light|dark)$/.test(family) !== Object.hasOwn(BOOTSTRAP_FAMILIES, family)
    ? `${family}-${part}`
    : null;
}

/** Bootstrap repeats its colours as channels, which the export works out anew. */
export const isChannelCopy = (library: KeptLibrary, slot: string): boolean =>
  library === 'bootstrap' && slot.endsWith('-rgb');

/**
 * The slot that a variable or a token stands for; null if it can stand for none. One that the
 * library lacks keeps its letter case, which matters in CSS.
 */
export function slotNameOf(library: KeptLibrary, name: string, isSass: boolean): SlotName | null {
  if (library === 'bootstrap') return bootstrapSlot(name, isSass);
  if (library === 'daisyui') return daisyuiSlot(name);
  const leaf = name.toLowerCase().replace(/^(?:--)?(?:color-)?/, '');
  const own = Object.hasOwn(SLOT_ROLES.shadcn, leaf) ? leaf : name.replace(/^color-/, '');
  return name.includes('.') ? null : { slot: own };
}

/** The library whose theme has these names. `text` is that of the file with the primary. */
export function libraryOf(
  names: readonly string[],
  isSass: boolean,
  text: string,
): KeptLibrary | null {
  const hasIn = (library: KeptLibrary) => {
    const slots = new Set(names.map((name) => slotNameOf(library, name, isSass)?.slot));
    return (...wanted: string[]) => wanted.every((slot) => slots.has(slot));
  };
  const [shadcn, daisyui, bootstrap] = [hasIn('shadcn'), hasIn('daisyui'), hasIn('bootstrap')];
  const isDaisyui = daisyui('base-content') || daisyui('primary-content') || /daisyui/i.test(text);
  if (daisyui('primary', 'base-100') && isDaisyui) return 'daisyui';
  if (
    shadcn('primary', 'primary-foreground') &&
    (shadcn('muted-foreground') || shadcn('background', 'foreground'))
  )
    return 'shadcn';
  if (shadcn('primary', 'background') && /"registry:\w+"/.test(text)) return 'shadcn';
  const isBootstrap =
    !isSass ||
    names.includes('bs-primary') ||
    /boots(?:trap|watch)|\$(?:body-bg|theme-colors|enable-)/i.test(text);
  return isBootstrap && bootstrap('primary') && (bootstrap('body-bg') || bootstrap('danger'))
    ? 'bootstrap'
    : null;
}
