import {
  DynamicScheme,
  TonalPalette,
  Variant,
  type DynamicColor,
} from '@material/material-color-utilities';
import { hctOf } from '../../../color/hct.ts';
import { isOneOf, recordOf } from '../../../lib/records.ts';
import { ACCENTS, CORE_PALETTES, DIM_ROLES, familyRoles, MATERIAL_ROLES } from '../../roles.ts';
import type { CorePalette } from '../../roles.ts';
import type { RoleTone, ToneRequest, ToneTable } from './style.ts';

export interface MaterialRules {
  variant: Variant;
  specVersion: '2021' | '2025';
  /** Light text on containers starts from tone 10, as it did until 2024, instead of 30. */
  deepOnContainer: boolean;
}

export const followsSeedTone = (variant: Variant): boolean =>
  variant === Variant.FIDELITY || variant === Variant.CONTENT;

/** The arguments that hand a scheme its palettes. */
export const paletteArguments = (paletteOf: (palette: CorePalette) => TonalPalette | undefined) =>
  Object.fromEntries(CORE_PALETTES.map((palette) => [`${palette}Palette`, paletteOf(palette)]));

function deepenedRoles({ variant, specVersion, deepOnContainer }: MaterialRules): string[] {
  if (!deepOnContainer || specVersion === '2025' || variant === Variant.MONOCHROME) return [];
  const accents = followsSeedTone(variant) ? (['error'] as const) : ACCENTS;
  return accents.map((accent) => familyRoles(accent)[3]);
}

function resolveTones(rules: MaterialRules, { seeds, ramps, mode, contrast }: ToneRequest) {
  const palettes = recordOf(CORE_PALETTES, (palette) =>
    TonalPalette.fromHueAndChroma(ramps[palette].hue, ramps[palette].chroma),
  );
  const scheme = new DynamicScheme({
    sourceColorHct: hctOf(seeds.primary.hex),
    variant: rules.variant,
    specVersion: rules.specVersion,
    isDark: mode === 'dark',
    contrastLevel: contrast,
    ...paletteArguments((palette) => palettes[palette]),
  });
  const is2025 = rules.specVersion === '2025';
  const deepened = mode === 'light' ? deepenedRoles(rules) : [];
  const toneOf = (color: DynamicColor): RoleTone => {
    const source = color.palette(scheme);
    return {
      palette: CORE_PALETTES.find((palette) => palettes[palette] === source) ?? 'neutral',
      tone: color.getTone(scheme),
      chromaFactor: is2025 ? (color.chromaMultiplier?.(scheme) ?? 1) : 1,
    };
  };
  const table: ToneTable = recordOf(MATERIAL_ROLES, (role) => {
    const color = scheme.colors[role]();
    if (!isOneOf(deepened, role)) return toneOf(color);
    return toneOf(Object.assign(color.clone(), { tone: () => 10 }));
  });
  for (const role of is2025 ? DIM_ROLES : []) {
    const color = scheme.colors[role]();
    if (color) table[role] = toneOf(color);
  }
  return table;
}

const MOST_KEPT_TABLES = 48;
const seedlessTables = new Map<string, ToneTable>();

/** The tone of every role by Google's library. The table is shared: copy it to change it. */
export function materialTones(rules: MaterialRules, request: ToneRequest): Readonly<ToneTable> {
  if (rules.specVersion === '2025' || followsSeedTone(rules.variant)) {
    return resolveTones(rules, request);
  }
  // Under the other rules no tone depends on a colour, so one table serves every seed.
  const key = [rules.variant, rules.deepOnContainer, request.mode, request.contrast].join();
  const table = seedlessTables.get(key) ?? resolveTones(rules, request);
  if (seedlessTables.size >= MOST_KEPT_TABLES) seedlessTables.clear();
  seedlessTables.set(key, table);
  return table;
}

/** Material's default tones, for styles that bring only their own palettes. */
export const baselineTones = (request: ToneRequest, deepOnContainer = false) =>
  materialTones({ variant: Variant.TONAL_SPOT, specVersion: '2021', deepOnContainer }, request);
