import { describeProblems, type Restored } from '../theme/settings/restore.ts';
import { isThemeLink, readLink, shortHexAtEnd, writeLink } from '../theme/settings/link.ts';
import { dismiss, notify } from './notices.ts';
import { opened, openSnapshot, useSettingsStore, type Snapshot } from './settings-store.ts';
import { readText, writeText } from './storage/web-storage.ts';

/** Browsers refuse more than a few address changes a second. */
const WRITE_GAP_MS = 350;
const LINK_NOTICE = 'link';

export const addressOf = (link: string): string => `${location.href.split('#')[0]}#${link}`;

/** The theme in the address bar, if there is one. */
export const themeInAddress = (): Restored | null =>
  isThemeLink(location.hash) ? readLink(location.hash) : null;

/** A link that was not read whole stays in the address bar as it came, until the first edit. */
let unread: { snapshot: Snapshot; fragment: string } | null = null;

export function reportLink({ problems }: Restored, snapshot: Snapshot): void {
  const stub = shortHexAtEnd(location.hash);
  if (problems.length === 0 && stub) {
    const text = `It ends in “${stub}”, which was read as a short hex colour.`;
    return notify({
      id: LINK_NOTICE,
      kind: 'problem',
      title: 'This link may have been cut short',
      text,
    });
  }
  if (problems.length === 0) return dismiss(LINK_NOTICE);
  unread = { snapshot, fragment: location.hash.slice(1) };
  notify({
    id: LINK_NOTICE,
    kind: 'problem',
    title: 'Part of this link could not be read',
    text: `${describeProblems(problems)}\nThe rest is open.`,
  });
}

function writeAddress(): void {
  const { present } = useSettingsStore.getState();
  const fragment = unread?.snapshot === present ? unread.fragment : present.link;
  try {
    if (location.hash.slice(1) !== fragment) history.replaceState(null, '', `#${fragment}`);
  } catch {
    setTimeout(writeAddress, WRITE_GAP_MS * 10);
  }
}

function followAddress(): void {
  const restored = themeInAddress();
  if (!restored) return writeAddress();
  const { present } = useSettingsStore.getState();
  const snapshot =
    writeLink(restored.settings) === present.link ? present : opened(restored.settings);
  reportLink(restored, snapshot);
  if (snapshot === present) writeAddress();
  else openSnapshot(snapshot);
}

const LATE_ADDRESS = 'late-address';

/** A reload in mid-gesture loads an address that lags behind, so the true one is noted for it. */
function noteLateAddress(): void {
  const { present, inGesture } = useSettingsStore.getState();
  if (inGesture) writeText('sessionStorage', LATE_ADDRESS, `${location.hash} #${present.link}`);
}

export function restoreLastAddress(): void {
  const [lagging, latest] = readText('sessionStorage', LATE_ADDRESS)?.split(' ') ?? [];
  writeText('sessionStorage', LATE_ADDRESS, null);
  if (latest && lagging === location.hash) history.replaceState(null, '', latest);
}

/** Keeps the theme in the address bar without adding history entries, and opens pasted links. */
export function startAddressSync(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = () => {
    clearTimeout(timer);
    timer = undefined;
    writeAddress();
  };
  write();
  useSettingsStore.subscribe(({ inGesture }) => {
    if (inGesture) timer ??= setTimeout(write, WRITE_GAP_MS);
    else write();
  });
  addEventListener('hashchange', followAddress);
  addEventListener('pagehide', noteLateAddress);
}
