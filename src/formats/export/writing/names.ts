// Ids are distinct already. These keep labels, and names put together from ids, distinct too.

/** Gives each name back as it is the first time, and with a number after that. */
export function distinctNames(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let candidate = name;
    for (let number = 2; taken.has(candidate.toLowerCase()); number++) {
      candidate = `${name} (${number})`;
    }
    taken.add(candidate.toLowerCase());
    return candidate;
  };
}

/**
 * For flat namespaces. Gives a stem back if all the names that its suffixes make are free, and
 * else puts `mark` before it until they are. Those names are then taken.
 */
export function claimStem(
  taken: Set<string>,
  stem: string,
  suffixes: readonly string[],
  mark: string,
): string {
  const names = suffixes.map((suffix) => stem + suffix);
  if (names.some((name) => taken.has(name))) {
    return claimStem(taken, `${mark}-${stem}`, suffixes, mark);
  }
  for (const name of names) taken.add(name);
  return stem;
}
