import { notify } from './notices.ts';
import { endGesture } from './settings-store.ts';

/** The rest of the app downloads only after the first view has had the network to itself. */
const DELAY_MS = 1200;

/**
 * In Chromium an update can stall if a request reaches the old service worker as it is being stopped.
 * Ending an edit changes the address, which can cause such a request, so the update waits this long.
 */
const QUIET_MS = 1000;
const UPDATE_NOTICE = 'update';

/** Asks before updating. The open theme survives the reload, in the address bar and in its draft. */
function offerUpdate(waiting: ServiceWorker): void {
  function update() {
    endGesture();
    // Another tab may have taken the update already.
    if (waiting.state !== 'installed') return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    notify({ id: UPDATE_NOTICE, kind: 'news', title: 'Updating…' });
    setTimeout(() => waiting.postMessage({ type: 'SKIP_WAITING' }), QUIET_MS);
  }
  notify({
    id: UPDATE_NOTICE,
    kind: 'news',
    title: 'A new version of Tonewright is ready',
    text: 'Your theme stays as it is.',
    actions: [{ label: 'Update now', run: update }],
  });
}

/** Workbox has a helper for these few lines, but all of `offerUpdate` would still be needed. */
async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const check = () =>
    registration.waiting && registration.active && offerUpdate(registration.waiting);
  const watch = () => registration.installing?.addEventListener('statechange', check);
  registration.addEventListener('updatefound', watch);
  watch();
  check();
}

export function startOffline(): void {
  // Without a service worker the app still works, online.
  if (import.meta.env.PROD) setTimeout(() => register().catch(() => {}), DELAY_MS);
}
