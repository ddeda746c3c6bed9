// Safari throws once a page has changed its address 100 times in 30 seconds, which a held key can
// do. So a few changes in a row are written at once, and further ones at a rate below that limit.
import { readText, writeText } from './storage/web-storage.ts';

const BURST = 10;
const GAP_MS = 350;

/** Each write moves this on by one gap. Writing waits while it is more than a burst ahead. */
let busyUntil = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

/** The last few addresses that this tab had, and then the one that it should have. */
const NOTE = 'addresses';
let recent: string[] = [];

/** Puts a fragment in the address bar as soon as it may, without adding to the browser's history. */
export function writeAddress(fragment: string): void {
  clearTimeout(timer);
  const hash = `#${fragment}`;
  if (recent.at(-1) !== location.hash) recent = [...recent.slice(-2), location.hash];
  if (!writeText('sessionStorage', NOTE, [...recent, hash].join(' ')))
    writeText('sessionStorage', NOTE, null);
  if (location.hash === hash) return;

  const wait = busyUntil - Date.now() - (BURST - 1) * GAP_MS;
  if (wait > 0) {
    timer = setTimeout(writeAddress, wait, fragment);
    return;
  }
  busyUntil = Math.max(busyUntil, Date.now()) + GAP_MS;
  try {
    history.replaceState(null, '', hash);
  } catch {
    timer = setTimeout(writeAddress, BURST * GAP_MS, fragment);
  }
}

/** A reload loads the address as it was when the reload began, which can be some edits behind. */
export function restoreAddress(): void {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const noted = readText('sessionStorage', NOTE)?.split(' ') ?? [];
  if (navigation?.type === 'reload' && noted.includes(location.hash))
    history.replaceState(null, '', noted.at(-1));
}
