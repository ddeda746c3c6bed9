// The service worker. It keeps every file of the build, so that what loads on demand works offline.
import { cleanupOutdatedCaches, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';

/** Filled in by the build. */
declare const BUILT_FILES: PrecacheEntry[];

/** The DOM's types, which the rest of the source needs, do not describe a service worker. */
declare const self: {
  addEventListener(type: 'activate' | 'message', listener: (event: MessageEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
};

precacheAndRoute(BUILT_FILES, { ignoreURLParametersMatching: [/./] });
cleanupOutdatedCaches();

self.addEventListener('activate', () => self.clients.claim());

// A new build takes over only when the user has agreed to it.
self.addEventListener('message', ({ data }) => {
  if (data?.type === 'SKIP_WAITING') self.skipWaiting();
});
