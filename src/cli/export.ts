import type { Command } from './command.ts';

export const exportCommand: Command = {
  usage: ['export', 'Not built yet'],
  run() {
    throw new Error('This command is not built yet.');
  },
};
