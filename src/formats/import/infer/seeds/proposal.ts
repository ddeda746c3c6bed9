import { clamp } from '../../../../color/math.ts';
import { LONGEST_NAME } from '../../../../theme/settings/field.ts';
import { FIELDS, type ThemeSettings } from '../../../../theme/settings/schema.ts';
import { SEED_SLOTS, seedText, type Proposal } from '../../catalog.ts';
import { firstFamily, pixelsOf } from '../css-text.ts';
import type { Findings, OtherValue } from '../../findings.ts';
import { createNamer } from '../../list-colors.ts';
import { compact } from '../../names.ts';
import { pickSeeds } from './pick-seeds.ts';
import { isShadcn } from '../own/shadcn-values.ts';

const RADIUS = /^(?:border|corner)?radius(?:default|base)?$/;
const FONTS = {
  bodyFont: /^(?:typography)?(?:font(?:family)?|family)(?:sans|body|base|default)$/,
  headingFont: /^(?:typography)?(?:font(?:family)?|family)(?:heading|display)$/,
};
const SYSTEM_FONT = /^(?:-|ui-|system|sans-serif$|serif$|monospace$|inherit$|[\d.]|$)|[()]/i;

/** The radius and the fonts, where a file has them under their usual names. */
function plainSettings(others: readonly OtherValue[], used: Set<OtherValue>) {
  const settings: Partial<ThemeSettings> = {};
  for (const other of others) {
    const key = compact(other.name);
    if (RADIUS.test(key) && pixelsOf(other.text) >= 0) {
      const radius = clamp(Math.round(pixelsOf(other.text)), FIELDS.radius.min, FIELDS.radius.max);
      if ((settings.radius ??= radius) === radius) used.add(other);
    }
    for (const font of ['bodyFont', 'headingFont'] as const) {
      if (!FONTS[font].test(key)) continue;
      const family = firstFamily(other.text).replace(/ Variable$/, '');
      if (SYSTEM_FONT.test(family) || family.length > LONGEST_NAME || /\p{C}/u.test(family))
        continue;
      if ((settings[font] ??= family) === family) used.add(other);
    }
  }
  if (settings.bodyFont) settings.headingFont ??= settings.bodyFont;
  return settings;
}

/** A change of seeds, from colours that are no theme of their own. Adds what it takes to `used`. */
export function seedsProposal(findings: Findings, used: Set<OtherValue>): Proposal {
  const { colors } = findings;
  if (isShadcn(colors)) {
    for (const format of ['CSS', 'Tailwind CSS']) findings.formats.delete(format);
    findings.formats.add('shadcn/ui');
  }
  const { seeds, isBrand } = pickSeeds(colors, isShadcn(colors));
  const settings = plainSettings(findings.others, used);
  const nameOf = createNamer(colors);
  const sources: Proposal['sources'] = {};
  for (const slot of SEED_SLOTS) {
    const color = seeds[slot];
    if (!color) continue;
    settings[slot] = seedText(color);
    sources[slot] = nameOf(color);
  }
  if (isBrand) {
    settings.exact = true;
    const dark = colors.find(
      ({ name, scheme, alpha }) => name === seeds.primary?.name && scheme === 'dark' && alpha === 1,
    );
    if (dark && dark !== seeds.primary) settings.darkPrimary = seedText(dark);
  }
  return { kind: 'seeds', settings, pins: {}, pinCount: 0, sources };
}
