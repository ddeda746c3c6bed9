import { setPressed } from '../../state/settings-store.ts';

/** A key counts as a release, because the page is not told of one over a native menu. */
const EVENTS = ['pointerdown', 'pointerup', 'pointercancel', 'keydown'];

/** Tells the settings when the pointer is down, ahead of any control. Gives a function that stops. */
export function watchPresses(): () => void {
  const listening = new AbortController();
  const report = (event: Event) =>
    setPressed(event instanceof PointerEvent && event.type === 'pointerdown' && event.button === 0);
  for (const type of EVENTS)
    addEventListener(type, report, { capture: true, signal: listening.signal });
  return () => listening.abort();
}
