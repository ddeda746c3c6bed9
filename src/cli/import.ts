import { parseArgs } from 'node:util';
import { importFiles, proposedSettings } from '../formats/import/import-files.ts';
import { quote } from '../lib/messages.ts';
import { writeLink } from '../theme/settings/link.ts';
import type { Command } from './command.ts';
import { readFiles } from './read-files.ts';

const OPTIONS = { theme: { type: 'string' }, 'brand-only': { type: 'boolean' } } as const;

export const importCommand: Command = {
  usage: [
    'import <file>... [--theme NAME] [--brand-only]',
    'Print the colours in files, and a link to a theme of them, as JSON',
  ],
  run(args) {
    const { positionals, values } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (positionals.length === 0) throw new Error('Name at least one file to import.');
    const imported = importFiles(readFiles(positionals), values.theme);
    const { colors, skipped, problems, notes, themes, chosenTheme = '' } = imported;
    const proposal = (values['brand-only'] && imported.brandOnly) || imported.proposal;
    const seeds = Object.entries(proposal.takenFrom).filter(([key]) => key in proposal.settings);
    const report = {
      link: `#${writeLink(proposedSettings(proposal))}`,
      seeds: Object.fromEntries(
        seeds.map(([key, { name, isGuess }]) => [key, { from: name, guess: isGuess }]),
      ),
      themes: themes.map(({ name }) => name),
      colors: colors.map(({ name, hex, value }) => ({ name, hex, value })),
      skipped,
    };
    console.log(JSON.stringify(report, null, 2));
    if (proposal.inherited?.length) {
      notes.push(
        `The dark rule leaves these out, so their light value holds: ${proposal.inherited.join(', ')}.`,
      );
    }
    if (themes.length > 0) {
      notes.push(
        `The files hold ${themes.length} themes. This is ${quote(chosenTheme)}; --theme chooses another.`,
      );
    }
    for (const note of notes) console.error(`Note: ${note}`);
    for (const problem of problems) console.error(`tonewright: ${problem}`);
    return problems.length > 0 ? 1 : 0;
  },
};
