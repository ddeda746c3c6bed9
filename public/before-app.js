// Runs before the first paint, while the app is still downloading. It is a file of its own because
// the content security policy allows no inline script.

// A chosen mode must never flash the other.
try {
  document.documentElement.dataset.appearance =
    localStorage.getItem('tonewright:appearance') ?? 'system';
} catch {
  // Storage is blocked: the system's mode applies.
}

// Started here, the engine's worker downloads beside the app and not after it. The build fills in
// its address, and src/worker/engine.ts takes it over.
if (document.currentScript.dataset.engine) {
  window.earlyEngine = new Worker(document.currentScript.dataset.engine, { type: 'module' });
  window.earlyEngine.onerror = () => delete window.earlyEngine;
}
