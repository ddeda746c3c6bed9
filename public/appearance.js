// Runs before the first paint, so that a chosen mode never flashes the other. It is a file of its
// own because the content security policy allows no inline script.
try {
  document.documentElement.dataset.appearance =
    localStorage.getItem('tonewright:appearance') ?? 'system';
} catch {
  // Storage is blocked: the system's mode applies.
}
