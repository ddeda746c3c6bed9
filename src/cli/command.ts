export interface Command {
  /** The lines of `--help`: what to type, and what it does. */
  usage: [syntax: string, effect: string];
  /** Gives the exit code. A thrown error goes to stderr, with exit code 2. */
  run(args: string[]): number | Promise<number>;
}
