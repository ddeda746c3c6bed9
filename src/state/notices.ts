import { create } from 'zustand';

export interface Notice {
  /** A notice replaces an earlier one with the same id. */
  id: string;
  /** A `done` notice disappears after a few seconds. The others stay until they are dismissed. */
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
  // A notice that is removed under the pointer gets no pointerout event, so the hold ends here.
  isHeld = false;
  useNotices.setState({ notices: notices.filter((notice) => !matches(notice)) });
}

export const dismissDone = (): void => remove(({ kind }) => kind === 'done');

export const dismiss = (id: string): void => remove((notice) => notice.id === id);

/** Keeps notices from disappearing while the pointer or the focus is on one. */
export const holdNotices = (held: boolean): void => void (isHeld = held);

export const withdraw = (notice: Notice | undefined): void => remove((each) => each === notice);

export function notify(given: Partial<Notice> & Pick<Notice, 'title'>): void {
  const notice: Notice = {
    id: given.kind ? given.title : 'done',
    kind: 'done',
    ...given,
  };
  dismiss(notice.id);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  const expire = () => (isHeld ? setTimeout(expire, 1000) : withdraw(notice));
  if (notice.kind === 'done')
    setTimeout(expire, notice.actions ? SHOWN_MS.withActions : SHOWN_MS.plain);
}
