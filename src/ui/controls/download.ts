/** Long enough for any browser to have begun saving. */
const KEEP_URL_MS = 60_000;

export function download(name: string, content: Blob | string | Uint8Array<ArrayBuffer>): void {
  const blob =
    content instanceof Blob ? content : new Blob([content], { type: 'application/octet-stream' });
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MS);
}
