import { parseArgs } from 'node:util';
import { importFiles, proposedSettings } from '../formats/import/import-files.ts';
import { writeLink } from '../theme/settings/link.ts';
import type { Command } from './command.ts';
import { readFiles } from './read-files.ts';

export const importCommand: Command = {
  usage: ['import <file>...', 'Print the colours in files, and a link to a theme of them, as JSON'],
  run(args) {
    const { positionals } = parseArgs({ args, allowPositionals: true });
    if (positionals.length === 0) throw new Error('Name at least one file to import.');
    const { colors, skipped, problems, notes, proposal } = importFiles(readFiles(positionals));
    const report = {
      link: `#${writeLink(proposedSettings(proposal))}`,
      colors: colors.map(({ name, hex, value }) => ({ name, hex, value })),
      skipped,
    };
    console.log(JSON.stringify(report, null, 2));
    for (const note of notes) console.error(`Note: ${note}`);
    for (const problem of problems) console.error(`tonewright: ${problem}`);
    return problems.length > 0 ? 1 : 0;
  },
};
