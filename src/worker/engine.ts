import type { ThemeSettings } from '../theme/settings/schema.ts';
import { createWorkerClient, WorkerLostError, WorkerStoppedError } from './client.ts';
import type { EngineApi } from './engine.worker.ts';

/** A build takes milliseconds. */
const PATIENCE_MS = 4000;

declare global {
  /** Started by `public/before-app.js`, so that it loads beside the app. */
  var earlyEngine: Worker | undefined;
}

function spawn(): Worker {
  const early = globalThis.earlyEngine;
  globalThis.earlyEngine = undefined;
  return early ?? new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
}

/** A client whose calls get a second try on a fresh worker, whatever went wrong with the first. */
function engineClient() {
  const client = createWorkerClient<EngineApi>(spawn, PATIENCE_MS);
  const call: typeof client.call = async (work) => {
    for (let hasFailed = false; ;) {
      try {
        return await client.call(work);
      } catch (error) {
        // Another call's failure ended the worker, which costs this call none of its tries.
        if (error instanceof WorkerStoppedError) continue;
        if (hasFailed) throw error;
        hasFailed = true;
        // A lost worker is gone already, and other calls may be running on its successor.
        if (!(error instanceof WorkerLostError)) client.stop();
      }
    }
  };
  return call;
}

const call = engineClient();

/** A second worker does what is not the open theme, so that a drag never waits behind it. */
const callAside = engineClient();

export const engine = {
  /** This and `quickBuild` give null if a later call to either has overtaken them. */
  buildOpenTheme: (settings: ThemeSettings) => call((api) => api.buildOpenTheme(settings)),
  quickBuild: (...inputs: Parameters<EngineApi['quickBuild']>) =>
    call((api) => api.quickBuild(...inputs)),
  buildTheme: (settings: ThemeSettings) => callAside((api) => api.buildTheme(settings)),
  impliedSeeds: (settings: ThemeSettings) => callAside((api) => api.impliedSeeds(settings)),
  sketchTheme: (settings: ThemeSettings) => callAside((api) => api.sketchTheme(settings)),
};
