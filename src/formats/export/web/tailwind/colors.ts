import type { Swatch } from '../../../../color/rgb.ts';
import { tailwindScale } from '../../../../color/scales/tailwind.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import { paletteFor, roleIn } from '../../../../theme/lookup.ts';
import { rampColor } from '../../../../theme/ramp.ts';
import { textRole } from '../../../../theme/roles.ts';
import { componentVariables, roleVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { claimStem } from '../../writing/names.ts';
import type { StepTable } from '../../writing/steps.ts';
import { stepVariable } from '../scheme-variables.ts';

/** Tailwind's colours, by the name that follows `bg-`. */
export interface TailwindColors {
  /** The CSS variable behind each colour that follows the scheme. */
  switching: Record<string, string>;
  /** The variable that `text-` takes in place of a fill's, which may be too light to read. */
  text: Record<string, string>;
  fixed: Record<string, Swatch>;
}

type Shade = Swatch & { label: number | string };

/** Each colour's light role is one of its shades; a neutral has no such role, and lends tone 50. */
function scalesOf(theme: Theme, withPalettes: boolean): { id: string; steps: Shade[] }[] {
  const middle = (id: string) => rampColor(paletteFor(theme, id, 'light').ramp, 50);
  return [
    ...theme.families.map(({ id }) => ({
      id,
      steps: tailwindScale(roleIn(theme.schemes.light.roles, id).hex),
    })),
    ...['neutral', 'neutralVariant'].map((id) => ({ id, steps: tailwindScale(middle(id).hex) })),
    ...theme.scales,
    ...(withPalettes ? theme.palettes : []).map(({ key, stops }) => ({
      id: `${key}Tone`,
      steps: stops.map((stop) => ({ ...stop, label: stop.name })),
    })),
  ];
}

export function tailwindColors(
  theme: Theme,
  steps: StepTable,
  withPalettes: boolean,
): TailwindColors {
  const roles = Object.keys(theme.schemes.light.roles);
  // A colour named “Primary 500” must not take the place of a shade, nor the shade its place.
  const taken = new Set(roles.map(kebabCase));
  const switching = Object.fromEntries(roles.map((role) => [kebabCase(role), roleVariable(role)]));
  for (const [name] of componentVariables(theme)) {
    switching[claimStem(taken, name.replace(/^--\w+-comp-/, ''), [''], 'component')] = name;
  }
  const fixed: Record<string, Swatch> = {};
  for (const scale of scalesOf(theme, withPalettes)) {
    const suffixes = scale.steps.map(({ label }) => `-${label}`);
    const stem = claimStem(taken, kebabCase(scale.id), suffixes, 'scale');
    for (const shade of scale.steps) fixed[`${stem}-${shade.label}`] = shade;
  }
  for (const [id, own] of Object.entries(steps)) {
    const stem = claimStem(
      taken,
      id,
      own.map(({ name }) => `-${name}`),
      'step',
    );
    for (const { name } of own) switching[`${stem}-${name}`] = stepVariable(id, name);
  }
  const text = Object.fromEntries(
    theme.families.map(({ id }) => [kebabCase(id), roleVariable(textRole(id))]),
  );
  return { switching, text, fixed };
}
