export interface History<Value> {
  past: Value[];
  present: Value;
  future: Value[];
  /** A drag is under way: its further changes belong to the step that it began. */
  inGesture: boolean;
}

const MOST_STEPS = 200;

export const startHistory = <Value>(present: Value): History<Value> => ({
  past: [],
  present,
  future: [],
  inGesture: false,
});

export function record<Value>(
  history: History<Value>,
  next: Value,
  gesture = false,
): History<Value> {
  const continues = gesture && history.inGesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-MOST_STEPS);
  return { past, present: next, future: [], inGesture: gesture };
}

export function stepBack<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  const previous = past.at(-1);
  if (previous === undefined) return history;
  return {
    past: past.slice(0, -1),
    present: previous,
    future: [present, ...future],
    inGesture: false,
  };
}

export function stepForward<Value>(history: History<Value>): History<Value> {
  const [next, ...future] = history.future;
  if (next === undefined) return history;
  return { past: [...history.past, history.present], present: next, future, inGesture: false };
}
