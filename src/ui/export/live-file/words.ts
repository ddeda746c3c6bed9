import { messageOf, quote } from '../../../lib/messages.ts';
import type { LiveFileView } from './store.ts';

export const NEEDS_PERMISSION = 'The browser needs your permission to write it.';

export function reasonOf(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'NotAllowedError' || name === 'SecurityError') return NEEDS_PERMISSION;
  return name === 'NotFoundError' ? 'It has been moved or deleted.' : messageOf(error);
}

/** What to say of a live file, and the name of the action that goes on from a halt. */
export function wordsFor({ name, label, status }: LiveFileView): {
  title: string;
  text: string;
  goOn?: string;
} {
  if (status.kind === 'on') {
    return {
      title: `${quote(name)} is kept up to date`,
      text: `Each edit rewrites it as ${label}, until you stop or open another theme.`,
    };
  }
  if (status.kind === 'paused')
    return { title: `${quote(name)} is not being updated`, text: status.reason, goOn: 'Resume' };
  return {
    title: `Replace what is in ${quote(name)}?`,
    text: 'It has content that was not written from here. Replacing it cannot be undone.',
    goOn: 'Replace',
  };
}
