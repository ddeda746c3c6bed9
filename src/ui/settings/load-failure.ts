import { notify } from '../../state/notices.ts';

/** For an action whose code loads on demand, and did not. */
export const tellLoadFailure = (title: string): void =>
  notify({
    kind: 'problem',
    title,
    text: 'Part of Tonewright did not load. Check your connection, then reload.',
  });
