const THIS_MACHINE = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const THIS_NETWORK =
  /^(?:(?:10\.\d+|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))(?:\.\d+){2}|.+\.local)$/;

/** A warning for a link to a host that other people cannot reach. Undefined for a public one. */
export function reachWarning(hostname: string): string | undefined {
  const instead = 'To share the theme, send its file, which opens with Import.';
  if (THIS_MACHINE.test(hostname)) return `This link opens only on this machine. ${instead}`;
  if (THIS_NETWORK.test(hostname)) return `This link opens only on your network. ${instead}`;
  return undefined;
}
