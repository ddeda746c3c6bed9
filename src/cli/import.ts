import type { Command } from './command.ts';

export const importCommand: Command = {
  usage: ['import', 'Not built yet'],
  run() {
    throw new Error('This command is not built yet.');
  },
};
