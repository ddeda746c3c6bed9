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
import { adviceOf } from './check-advice.ts';
import { describeLibrary, libraryJson, libraryReports } from './check-library.ts';
import type { Command } from './command.ts';
import { themeArgument } from './theme-argument.ts';

function describeFailure(theme: Theme, failure: Failure): string {
  const { scheme, foreground, background, ratio, target } = failure;
  const named = (role: string) => `${role} ${roleIn(theme.schemes[scheme].roles, role).hex}`;
  const measure = `${formatRatio(ratio)}, needs ${target}:1`;
  return `${scheme}: ${named(foreground)} on ${named(background)} is ${measure}. ${explainFailure(failure)}`;
}

function describeOutside(groups: ReturnType<typeof gamutReport>, gamut: Gamut): string[] {
  return groups.flatMap(({ title, colors }) =>
    colors.map(({ name, value, fallback, deltaE }) => {
      const outcome = `falls back to ${fallback}, ΔE OK ${deltaE.toFixed(3)}`;
      return `${title}: ${name} ${value} is outside ${GAMUT_LABELS[gamut]}; ${outcome}.`;
    }),
  );
}

const orElse = (findings: string[], allWell: string) =>
  findings.length > 0 ? findings : [allWell];

const OPTIONS = {
  gamut: { type: 'string' },
  format: { type: 'string' },
  json: { type: 'boolean' },
} as const;

export const checkCommand: Command = {
  usage: [
    `check <theme> [--format F] [--gamut ${GAMUTS.join('|')}] [--json]`,
    [
      'List failing contrast pairs, and colours outside the gamut; exit 1 if there are any.',
      'With --format, or for a shadcn, daisyUI or Bootstrap file, the pairs are that library’s',
    ].join('\n      '),
  ],
  run(args) {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const { gamut, format, json } = values;
    if (gamut !== undefined && !isOneOf(GAMUTS, gamut)) {
      throw new Error(`There is no gamut ${quote(gamut)}. Use one of: ${GAMUTS.join(', ')}.`);
    }
    const theme = buildTheme(themeArgument(positionals));
    const libraries = libraryReports(theme, format);
    // A library paints its slots, so the roles behind them are not judged a second time.
    const failures = libraries.length > 0 ? [] : theme.failures;
    const advice = libraries.length > 0 ? [] : adviceOf(theme);
    const outside = gamut
      ? gamutReport(theme, gamut).filter(({ colors }) => colors.length > 0)
      : [];
    const passes = [failures, outside, ...libraries.map((each) => each.failures)].every(
      (findings) => findings.length === 0,
    );
    if (json) {
      const reports = libraries.map((report) => libraryJson(theme, report));
      console.log(
        JSON.stringify({ passes, failures, advice, libraries: reports, outside }, null, 2),
      );
    } else {
      const ofRoles = failures.map((failure) => describeFailure(theme, failure));
      const lines = [
        ...(libraries.length > 0
          ? libraries.flatMap(describeLibrary)
          : orElse(ofRoles, 'All contrast pairs pass in all six schemes.')),
        ...(gamut
          ? orElse(describeOutside(outside, gamut), `All colours fit in ${GAMUT_LABELS[gamut]}.`)
          : []),
        ...advice.map(({ text }) => text),
      ];
      console.log(lines.join('\n'));
    }
    return passes ? 0 : 1;
  },
};
