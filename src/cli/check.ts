import { parseArgs } from 'node:util';
import { formatRatio } from '../color/contrast.ts';
import { buildTheme } from '../theme/build.ts';
import { explainFailure } from '../theme/explain.ts';
import { roleIn } from '../theme/lookup.ts';
import type { Failure, Theme } from '../theme/types.ts';
import type { Command } from './command.ts';
import { themeArgument } from './theme-argument.ts';

function describeFailure(theme: Theme, failure: Failure): string {
  const { scheme, foreground, background, ratio, target } = failure;
  const named = (role: string) => `${role} ${roleIn(theme.schemes[scheme].roles, role).hex}`;
  const measure = `${formatRatio(ratio)}, needs ${target}:1`;
  return `${scheme}: ${named(foreground)} on ${named(background)} is ${measure}. ${explainFailure(failure)}`;
}

export const checkCommand: Command = {
  usage: ['check <theme>', 'List failing contrast pairs; exit 1 if there are any'],
  run(args) {
    const { positionals } = parseArgs({ args, allowPositionals: true });
    const theme = buildTheme(themeArgument(positionals));
    for (const failure of theme.failures) console.log(describeFailure(theme, failure));
    if (theme.failures.length === 0) console.log('All contrast pairs pass in all six schemes.');
    return theme.failures.length > 0 ? 1 : 0;
  },
};
