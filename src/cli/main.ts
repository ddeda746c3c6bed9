#!/usr/bin/env node
import { version } from '../../package.json';
import { messageOf, quote } from '../lib/messages.ts';
import { checkCommand } from './check.ts';
import type { Command } from './command.ts';
import { exportCommand } from './export.ts';
import { importCommand } from './import.ts';
import { serveCommand } from './serve.ts';

const COMMANDS = new Map<string, Command>([
  ['export', exportCommand],
  ['check', checkCommand],
  ['import', importCommand],
]);

const help = () =>
  [
    'Usage:',
    ...[serveCommand, ...COMMANDS.values()].map(
      ({ usage: [syntax, effect] }) => `\n  tonewright ${syntax}\n      ${effect}`,
    ),
    '\n<theme> is a colour, a link, a link’s fragment, or the path of a theme file.',
  ].join('\n');

function run(args: string[]): number | Promise<number> {
  const [name, ...rest] = args;
  if (name === 'help' || args.includes('--help') || args.includes('-h')) {
    console.log(help());
    return 0;
  }
  if (name === '--version') {
    console.log(version);
    return 0;
  }
  if (name === undefined || name.startsWith('-')) return serveCommand.run(args);
  const command = COMMANDS.get(name);
  if (!command) throw new Error(`There is no command ${quote(name)}.\n\n${help()}`);
  return command.run(rest);
}

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  console.error(`tonewright: ${messageOf(error)}`);
  process.exitCode = 2;
}
