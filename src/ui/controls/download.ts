/** How long the file's URL is kept, so that any browser has begun saving by then. */
const KEEP_URL_MS = 60_000;

export function download(name: string, content: Blob | string | Uint8Array<ArrayBuffer>): void {
  const blob =
    content instanceof Blob ? content : new Blob([content], { type: 'application/octet-stream' });
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MS);
}
