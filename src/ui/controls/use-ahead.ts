import { useState } from 'react';

/**
 * In a drag, the value that a control is given may trail the hand. This gives the value that the hand
 * has reached, until the given one changes or null is set.
 */
export function useAhead<Value>(given: Value) {
  const [ahead, setAhead] = useState<{ value: Value; of: Value } | null>(null);
  if (ahead && ahead.of !== given) setAhead(null);
  const set = (value: Value | null) => setAhead(value === null ? null : { value, of: given });
  return [ahead ? ahead.value : given, set] as const;
}
