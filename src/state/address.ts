import { isThemeLink, readLink, shortHexAtEnd, writeLink } from '../theme/settings/link.ts';
import { describeProblems, type Restored } from '../theme/settings/restore.ts';
import { writeAddress } from './address-writer.ts';
import { onSettled } from './gesture.ts';
import { dismiss } from './notices.ts';
import { notifyAboutWork } from './per-work.ts';
import { opened, openRevision, useSettingsStore, type Revision } from './settings-store.ts';

const LINK_NOTICE = 'link';

export const addressOf = (link: string): string => `${location.href.split('#')[0]}#${link}`;

/** The theme in the address bar, if there is one. */
export const themeInAddress = (): Restored | null =>
  isThemeLink(location.hash) ? readLink(location.hash) : null;

/** A link that was not read whole stays in the address bar as it came, until the first edit. */
let unread: { revision: Revision; fragment: string } | null = null;

const warn = (title: string, text: string) =>
  notifyAboutWork({ id: LINK_NOTICE, kind: 'problem', title, text });

/** Says what was wrong with the link that the open revision came from, if anything was. */
export function reportLink({ problems }: Restored, revision: Revision, hash = location.hash): void {
  const stub = shortHexAtEnd(hash);
  if (problems.length > 0) {
    unread = { revision, fragment: hash.slice(1) };
    warn('Part of this link could not be read', `${describeProblems(problems)}\nThe rest is open.`);
  } else if (stub) {
    warn(
      'This link may have been cut short',
      `It ends in “${stub}”, which was read as a short hex colour.`,
    );
  } else dismiss(LINK_NOTICE);
}

function showOpenTheme(): void {
  const { present } = useSettingsStore.getState();
  writeAddress(unread?.revision === present ? unread.fragment : present.link);
}

function followAddress(): void {
  const { hash } = location;
  const restored = themeInAddress();
  if (restored) {
    const { present } = useSettingsStore.getState();
    const isOpen = writeLink(restored.settings) === present.link;
    const revision = isOpen ? present : opened(restored.settings);
    if (!isOpen) openRevision(revision);
    reportLink(restored, revision, hash);
  }
  showOpenTheme();
}

/** Keeps the theme in the address bar, and opens links that are pasted there. */
export function startAddressSync(): void {
  showOpenTheme();
  onSettled(showOpenTheme);
  addEventListener('hashchange', followAddress);
}
