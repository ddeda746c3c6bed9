export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What can be seen of a rectangle inside `holder`, measured from the scope's corner. */
export function visibleBox(rect: DOMRect, holder: Element, scope: Element): Box {
  let { left, top, right, bottom } = rect;
  for (let at: Element | null = holder; at && scope.contains(at); at = at.parentElement) {
    if (getComputedStyle(at).overflow === 'visible') continue;
    const clip = at.getBoundingClientRect();
    [left, top] = [Math.max(left, clip.left), Math.max(top, clip.top)];
    [right, bottom] = [Math.min(right, clip.right), Math.min(bottom, clip.bottom)];
  }
  const origin = scope.getBoundingClientRect();
  return {
    left: left - origin.left,
    top: top - origin.top,
    width: right - left,
    height: bottom - top,
  };
}

/** Calls `measure` at once, and again in the frame after anything in the scope may have moved. */
export function watchLayout(scope: HTMLElement, measure: () => void): () => void {
  let frame = 0;
  const later = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(measure);
  };
  const resizes = new ResizeObserver(later);
  resizes.observe(scope);
  // Style attributes change on every edit and probe, and move nothing.
  const mutations = new MutationObserver((records) => {
    if (records.some(({ attributeName }) => attributeName !== 'style')) later();
  });
  mutations.observe(scope, { subtree: true, childList: true, attributes: true });
  const listening = new AbortController();
  for (const type of ['change', 'scroll', 'transitionend', 'focusin', 'focusout']) {
    scope.addEventListener(type, later, { capture: true, signal: listening.signal });
  }
  measure();
  return () => {
    cancelAnimationFrame(frame);
    resizes.disconnect();
    mutations.disconnect();
    listening.abort();
  };
}
