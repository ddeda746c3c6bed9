import { create } from 'zustand';

export interface Notice {
  /** A notice replaces an earlier one with the same id. */
  id: string;
  /** Only `done` goes by itself. */
  kind: 'done' | 'news' | 'problem';
  title: string;
  text?: string;
  actions?: { label: string; run: () => void }[];
}

const SHOWN_MS = { plain: 2500, withActions: 10_000 };

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let isHeld = false;

function remove(matches: (notice: Notice) => boolean): void {
  const { notices } = useNotices.getState();
  if (!notices.some(matches)) return;
  // An element that is removed reports no leaving.
  isHeld = false;
  useNotices.setState({ notices: notices.filter((notice) => !matches(notice)) });
}

export const dismissDone = (): void => remove(({ kind }) => kind === 'done');

export const dismiss = (id: string): void => remove((notice) => notice.id === id);

/** While the user points at the notices or is in them, none goes by itself. */
export const holdNotices = (held: boolean): void => void (isHeld = held);

export function notify(given: Partial<Notice> & Pick<Notice, 'title'>): void {
  const notice: Notice = {
    id: given.kind ? given.title : 'done',
    kind: 'done',
    ...given,
  };
  dismiss(notice.id);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  if (notice.kind !== 'done') return;
  const shownMs = notice.actions ? SHOWN_MS.withActions : SHOWN_MS.plain;
  const expire = () => (isHeld ? setTimeout(expire, 1000) : remove((each) => each === notice));
  setTimeout(expire, shownMs);
}
