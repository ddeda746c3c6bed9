import { kebabCase } from '../../../../lib/casing.ts';
import { layoutVariables } from '../../../../theme/tokens/css-variables.ts';
import { restoreSettings } from '../../../../theme/settings/restore.ts';
import type { ThemeSettings } from '../../../../theme/settings/schema.ts';
import { SHAPED_COMPONENTS } from '../../../../theme/tokens/shape.ts';
import type { Theme } from '../../../../theme/types.ts';
import { designFamily } from '../../../export/writing/fonts.ts';
import { firstFamily, pixelsOf } from '../../../../theme/settings/imported/css-text.ts';
import type { Findings, OtherValue } from '../../findings.ts';
import { compact } from '../../names.ts';
import type { Found } from './baseline.ts';
import { unprefixed } from './find-export.ts';
import { NOT_KEPT } from './unkept-edits.ts';

/** A token's path or a variable's name, as the name of the CSS variable without its prefix. */
const layoutName = (name: string) =>
  unprefixed(name)
    .replace(/^shape\.corner\./, 'sys-shape-corner-')
    .replace(/^shape\.component\.(.*)/, 'comp-$1-shape')
    .replace(/^density$/, 'sys-density')
    .replace(/^radius(?:-medium)?$/, 'sys-shape-corner-medium')
    .replace(/^radius-(.*)/, 'comp-$1-shape')
    .replace(/^font[.-]heading$/, 'ref-typeface-brand')
    .replace(/^font(?:[.-]body|-sans)$/, 'ref-typeface-plain')
    .replace(/^font[.-]mono$/, 'ref-typeface-mono');

function settingFor(name: string, text: string, radii: ThemeSettings['radii']) {
  const component = SHAPED_COMPONENTS.find((id) => name === `comp-${kebabCase(id)}-shape`);
  if (component) return { radii: { ...radii, [component]: pixelsOf(text) } };
  if (name === 'sys-shape-corner-medium') return { radius: pixelsOf(text) };
  if (name === 'sys-density') return { density: pixelsOf(text) };
  if (name === 'sys-border-width') return { borderWidth: pixelsOf(text) };
  if (name === 'ref-typeface-mono') return { monoFont: firstFamily(text) };
  if (name === 'ref-typeface-brand') return { headingFont: firstFamily(text) };
  return name === 'ref-typeface-plain' ? { bodyFont: firstFamily(text) } : null;
}

function isSame({ typography }: Theme, name: string, text: string, exported: string): boolean {
  if (!name.includes('typeface')) return Math.abs(pixelsOf(text) - pixelsOf(exported)) < 0.02;
  const typeface = name.endsWith('brand')
    ? typography.heading
    : typography[name.endsWith('mono') ? 'mono' : 'body'];
  const firstNamed = typeface.stack.find((family) => family.trim() !== '') ?? '';
  const spellings = [firstFamily(exported), firstNamed, designFamily(typeface)].map(compact);
  return [firstFamily(text), text].some((written) => spellings.includes(compact(written)));
}

/**
 * Edits to the radius, a component's shape, the border, the density and the fonts become settings.
 * Adds each value that it has dealt with to `taken`.
 */
export function layoutEdits(
  theme: Theme,
  edited: readonly OtherValue[],
  taken: Set<Found>,
  findings: Findings,
) {
  const exported = new Map(layoutVariables(theme).map(([name, text]) => [layoutName(name), text]));
  const change: Partial<ThemeSettings> = {};
  for (const other of edited) {
    const { name: written, text, group } = other;
    const name = layoutName(written);
    const before = exported.get(name);
    const setting = settingFor(name, text, change.radii ?? theme.settings.radii);
    if (before === undefined || before.startsWith('var(') || !setting) continue;
    taken.add(other);
    if (isSame(theme, name, text, before)) continue;
    const [problem] = restoreSettings(setting).problems;
    if (problem) findings.lose(written, `${NOT_KEPT} ${problem.message}`, group);
    else Object.assign(change, setting);
  }
  return change;
}
