const FOCUSABLE = ':is(input, select, button):enabled:not([tabindex="-1"])';

/** Long enough for the edit that a press makes to be drawn. */
const SETTLE_MS = 100;

function focusNearest(ancestors: readonly HTMLElement[]): void {
  if (document.activeElement !== document.body) return;
  const places = [...ancestors, document.querySelector('[role=tabpanel]')];
  const controls = places.map(
    (place) => place?.isConnected && place.querySelector<HTMLElement>(FOCUSABLE),
  );
  controls.find((control) => control instanceof HTMLElement)?.focus();
}

/**
 * When a control removes itself on a key press, as a reset does, moves the focus to what is nearest.
 * Gives a function that stops it.
 */
export function keepFocus(): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let ancestors: HTMLElement[] = [];
  const isPress = ({ key }: KeyboardEvent) => key === 'Enter' || key === ' ';
  function remember(event: KeyboardEvent) {
    const path = isPress(event) ? event.composedPath() : [];
    ancestors = path
      .filter((part) => part instanceof HTMLElement)
      .filter((part) => !part.contains(document.body));
  }
  function check() {
    if (ancestors.length > 0) setTimeout(focusNearest, SETTLE_MS, ancestors);
  }
  addEventListener('keydown', remember, options);
  addEventListener('keyup', check, options);
  return () => listening.abort();
}
