// These functions run in the page, so each stands alone.

/** Where a page shows the theme: the computed values of some properties on an element. */
export interface Probe {
  selector: string;
  properties: string[];
}

export interface Recording {
  /** When the pointer moved, and the slider's value after it. */
  inputs: { at: number; value: number }[];
  /** When a frame that changed the probe was painted, and the probe's values in it. */
  paints: { at: number; shown: string }[];
  longTasks: number[];
  /** The app lets parts that are out of sight rest during a drag. */
  resting: Set<HTMLElement>;
  isOver: boolean;
}

export function record(slider: HTMLInputElement, { selector, properties }: Probe): Recording {
  const recording: Recording = {
    inputs: [],
    paints: [],
    longTasks: [],
    resting: new Set(),
    isOver: false,
  };
  let [movedAt, lastShown] = [0, ''];
  for (const type of ['pointerrawupdate', 'pointermove'])
    addEventListener(type, (event) => (movedAt = event.timeStamp), true);
  addEventListener('input', () =>
    recording.inputs.push({ at: movedAt, value: slider.valueAsNumber }),
  );
  addEventListener(
    'pointerup',
    () => {
      const parts = document.querySelectorAll<HTMLElement>('[style*="content-visibility: hidden"]');
      parts.forEach((part) => recording.resting.add(part));
    },
    true,
  );

  // Observing an element anew calls back in the next frame, after its style and layout.
  const beforePaint = new ResizeObserver(() => {
    const style = getComputedStyle(document.querySelector(selector) as Element);
    const shown = properties.map((name) => style.getPropertyValue(name)).join();
    if (shown === lastShown) return;
    lastShown = shown;
    // A message sent in a frame arrives after that frame's paint.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => recording.paints.push({ at: performance.now(), shown });
    port2.postMessage(null);
  });
  (function eachFrame() {
    beforePaint.disconnect();
    if (recording.isOver) return;
    beforePaint.observe(document.body);
    requestAnimationFrame(eachFrame);
  })();
  new PerformanceObserver((list) => {
    recording.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  return recording;
}

export interface BareSlider {
  /** For each position, the variables of each preview by its mode. */
  steps: Record<string, [string, string][]>[];
  resting: Set<HTMLElement>;
}

/** Adds a slider that sets ready-made variables on the previews, and does nothing else. */
export function addBareSlider({ steps, resting }: BareSlider): void {
  for (const part of resting) part.style.contentVisibility = 'hidden';
  const slider = document.createElement('input');
  Object.assign(slider, { type: 'range', max: steps.length - 1, value: 0, id: 'bare' });
  Object.assign(slider.style, {
    position: 'fixed',
    left: '16px',
    top: '8px',
    width: '278px',
    zIndex: 999,
  });
  slider.oninput = () => {
    for (const [mode, variables] of Object.entries(steps[slider.valueAsNumber] ?? {})) {
      const { style } = document.querySelector(`[data-preview="${mode}"]`) as HTMLElement;
      for (const [name, value] of variables) style.setProperty(name, value);
    }
  };
  document.body.append(slider);
}
