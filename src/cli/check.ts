import { parseArgs } from 'node:util';
import { formatRatio } from '../color/contrast.ts';
import { quote } from '../lib/messages.ts';
import { GAMUT_LABELS, GAMUTS, type Gamut } from '../color/solid/gamuts.ts';
import { buildTheme } from '../theme/engine/build.ts';
import { explainFailure } from '../theme/contrast/explain.ts';
import { gamutReport } from '../theme/gamut-report.ts';
import { roleIn } from '../theme/lookup.ts';
import { isOneOf } from '../lib/records.ts';
import type { Failure, Theme } from '../theme/types.ts';
import type { Command } from './command.ts';
import { themeArgument } from './theme-argument.ts';

function describeFailure(theme: Theme, failure: Failure): string {
  const { scheme, foreground, background, ratio, target } = failure;
  const named = (role: string) => `${role} ${roleIn(theme.schemes[scheme].roles, role).hex}`;
  const measure = `${formatRatio(ratio)}, needs ${target}:1`;
  return `${scheme}: ${named(foreground)} on ${named(background)} is ${measure}. ${explainFailure(failure)}`;
}

function describeOutside(theme: Theme, gamut: Gamut): string[] {
  return gamutReport(theme, gamut).flatMap(({ title, colors }) =>
    colors.map(({ name, value, fallback, deltaE }) => {
      const outcome = `falls back to ${fallback}, ΔE OK ${deltaE.toFixed(3)}`;
      return `${title}: ${name} ${value} is outside ${GAMUT_LABELS[gamut]}; ${outcome}.`;
    }),
  );
}

/** Prints the findings, or that there are none, and counts them. */
function report(findings: string[], allWell: string): number {
  console.log(findings.length > 0 ? findings.join('\n') : allWell);
  return findings.length;
}

export const checkCommand: Command = {
  usage: [
    `check <theme> [--gamut ${GAMUTS.join('|')}]`,
    'List failing contrast pairs, and colours outside the gamut; exit 1 if there are any',
  ],
  run(args) {
    const options = { gamut: { type: 'string' } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const { gamut } = values;
    if (gamut !== undefined && !isOneOf(GAMUTS, gamut)) {
      throw new Error(`There is no gamut ${quote(gamut)}. Use one of: ${GAMUTS.join(', ')}.`);
    }
    const theme = buildTheme(themeArgument(positionals));
    let found = report(
      theme.failures.map((failure) => describeFailure(theme, failure)),
      'All contrast pairs pass in all six schemes.',
    );
    if (gamut) {
      found += report(describeOutside(theme, gamut), `All colours fit in ${GAMUT_LABELS[gamut]}.`);
    }
    return found > 0 ? 1 : 0;
  },
};
