// While a gesture moves, previews are restyled from a quick build, with no whole theme and no React.
import type { SchemeVariables } from '../theme/engine/quick-build.ts';
import type { SchemeId } from '../theme/roles.ts';
import type { CssVariable } from '../theme/tokens/css-variables.ts';

interface Follower {
  scheme: SchemeId;
  inP3: boolean;
  /** Gets the scheme's variables at each step. */
  restyle(variables: readonly CssVariable[]): void;
}

const followers = new Set<Follower>();

/** Null once the theme in the store has caught up. */
let live: SchemeVariables | null = null;

/** Starts with the present step, if a gesture is ahead of the theme. Gives a function that stops. */
export function followGestures(follower: Follower): () => void {
  followers.add(follower);
  follower.restyle(live?.[follower.scheme] ?? []);
  return () => void followers.delete(follower);
}

export const followedSchemes = () => ({
  schemes: [...new Set([...followers].map(({ scheme }) => scheme))],
  inP3: [...followers].some(({ inP3 }) => inP3),
});

export function showLive(variables: SchemeVariables | null): void {
  live = variables;
  for (const { scheme, restyle } of followers) restyle(live?.[scheme] ?? []);
}
