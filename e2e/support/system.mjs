import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a command on the PATH, if it is there. */
export const findCommand = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

export const isDebianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');

export const aptCommand = (packages) =>
  `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ${packages.join(' ')}`;
