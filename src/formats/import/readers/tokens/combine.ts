/** Up to this many, every combination is read; past it, one step varies at a time. */
const MOST_COMBINATIONS = 24;

/** The ways to take one choice from each step. The first takes the first of each. */
export function combine<Choice>(steps: Choice[][], spend: (cost: number) => void): Choice[][] {
  const count = steps.reduce((product, choices) => product * choices.length, 1);
  spend(steps.length * steps.flat().length);
  if (count <= MOST_COMBINATIONS) {
    return steps.reduce<Choice[][]>(
      (rows, choices) => rows.flatMap((row) => choices.map((choice) => [...row, choice])),
      [[]],
    );
  }
  const defaults = steps.flatMap((choices) => choices.slice(0, 1));
  const varied = steps.flatMap((choices, at) => choices.slice(1).map((c) => defaults.with(at, c)));
  return [defaults, ...varied];
}
