// A field marks itself `data-unapplied` while it holds text that is not yet part of the theme, and
// applies that text when it loses the focus.

/** Has the fields apply what was typed, without moving the focus or the caret. */
export function applyTypedText(): void {
  for (const field of document.querySelectorAll('[data-unapplied]'))
    field.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}

/** Applies typed text before the page is reloaded, closed or hidden. Gives a function that stops it. */
export function keepTypedText(): () => void {
  const listening = new AbortController();
  addEventListener('pagehide', applyTypedText, listening);
  document.addEventListener('visibilitychange', applyTypedText, listening);
  return () => listening.abort();
}
