/** Often enough that a changing number or colour still looks alive. */
export const LONGEST_WAIT_MS = 120;

/** So drawing takes a thirtieth of the page's time, unless that means too long a wait. */
const WAIT_PER_MS_OF_DRAWING = 30;

/**
 * Paces drawing that should follow a drag, but must not hold up the theme's colours. `soon` waits in
 * proportion to what the last turn cost: about a frame on a fast machine, and several on a slow one.
 */
export function paced(draw: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waitMs = 0;

  function now() {
    clearTimeout(timer);
    timer = undefined;
    draw();
  }

  function takeTurn() {
    const start = performance.now();
    now();
    // React draws in a microtask, which `draw` has queued before this one.
    queueMicrotask(() => {
      waitMs = Math.min(LONGEST_WAIT_MS, (performance.now() - start) * WAIT_PER_MS_OF_DRAWING);
    });
  }

  return { now, soon: () => void (timer ??= setTimeout(takeTurn, waitMs)) };
}
