// A live file is one in the user's project that each edit rewrites. Only this store and the badge
// are part of the first view.
import { create } from 'zustand';
import { readText, writeText } from '../../../state/storage/web-storage.ts';

export type LiveStatus =
  | { kind: 'on' }
  /** The file holds something that was not written from here. */
  | { kind: 'foreign' }
  | { kind: 'paused'; reason: string };

export interface LiveFileView {
  name: string;
  /** The format's name for people. */
  label: string;
  status: LiveStatus;
}

export const useLiveFile = create<{ live: LiveFileView | null }>(() => ({ live: null }));

const TAB_KEY = 'live-file';

/** What this tab noted of its live file, which outlasts a reload. */
export const readLiveNote = (): string | null => readText('sessionStorage', TAB_KEY);
export const writeLiveNote = (note: string | null): void =>
  void writeText('sessionStorage', TAB_KEY, note);
