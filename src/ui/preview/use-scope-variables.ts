import { useLayoutEffect, useMemo, useRef, type CSSProperties } from 'react';
import { followGestures } from '../../state/live-variables.ts';
import type { CssVariable } from '../../theme/tokens/css-variables.ts';
import { scopeVariables } from '../../theme/tokens/scope-variables.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import { paint, screenShowsP3 } from '../controls/paint.ts';

/**
 * The props of an element that carries a scheme's variables. With `follows`, those of a gesture are
 * written over them as it moves, and taken back when the next theme arrives.
 */
export function useScopeVariables(theme: Theme, scheme: Scheme, follows: boolean) {
  const ref = useRef<HTMLDivElement>(null);
  const atRest = useMemo(() => new Map(scopeVariables(theme, scheme, paint)), [theme, scheme]);
  const style = useMemo((): CSSProperties => Object.fromEntries(atRest), [atRest]);
  const overwritten = useRef(new Map<string, string>());

  useLayoutEffect(() => {
    const write = (name: string, value = '') => ref.current?.style.setProperty(name, value);
    const written = overwritten.current;
    // React has written only what differs from its own last style, which leaves the gesture's values.
    for (const name of written.keys()) write(name, atRest.get(name));
    written.clear();
    function restyle(variables: readonly CssVariable[]) {
      for (const [name, value] of variables) {
        if (value === (written.get(name) ?? atRest.get(name))) continue;
        write(name, value);
        written.set(name, value);
      }
    }
    if (follows) return followGestures({ scheme: scheme.id, inP3: screenShowsP3(), restyle });
  }, [atRest, scheme.id, follows]);

  return { ref, style };
}
