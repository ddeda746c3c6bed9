import { quote } from '../../../lib/messages.ts';
import { dismiss, notify } from '../../../state/notices.ts';
import { useSettingsStore } from '../../../state/settings-store.ts';
import { useThemeStore } from '../../../state/theme-store.ts';
import { useView } from '../../../state/view-store.ts';
import { exporter } from '../../../worker/export.ts';
import { chooseTarget, useChoices } from '../choices.ts';
import { writeOver, WRITING } from './disk.ts';
import {
  forgetOldSessions,
  forgetSession,
  noteSession,
  saveSession,
  sessionBeforeReload,
  type Session,
} from './saved-session.ts';
import { useLiveFile, type LiveStatus } from './store.ts';
import { NEEDS_PERMISSION, reasonOf, wordsFor } from './words.ts';

const NOTICE = 'live-file';

let session: Session | null = null;

/** Writes take turns, and one that waits serves every edit made meanwhile. */
let turn = Promise.resolve();
let isWaiting = false;

function setStatus({ file, label }: Session, status: LiveStatus): void {
  const live = { name: file.name, label, status };
  useLiveFile.setState({ live });
  const { title, text, goOn } = wordsFor(live);
  // The Export dialog says the same by itself.
  if (!goOn || useView.getState().dialog === 'export') return dismiss(NOTICE);
  const actions = [
    { label: goOn, run: carryOn },
    { label: 'Stop', run: stop },
  ];
  notify({ id: NOTICE, kind: 'problem', title, text, actions });
}

async function write(own: Session, mayReplace: boolean): Promise<void> {
  const theme = useThemeStore.getState().settled;
  if (session !== own || !theme || useLiveFile.getState().live?.status.kind !== 'on') return;
  try {
    const { target, part } = own;
    own.options = useChoices.getState().options[target] ?? {};
    const content = await exporter.call((api) =>
      api.textOf({ theme, target, options: own.options }, part),
    );
    if (session !== own) return;
    const isWritten = await writeOver(own.file, content, mayReplace || own.written);
    if (session !== own) return;
    if (isWritten) void saveSession(Object.assign(own, { written: content }));
    else setStatus(own, { kind: 'foreign' });
  } catch (error) {
    if (session === own) setStatus(own, { kind: 'paused', reason: reasonOf(error) });
  }
}

function update(): void {
  if (!session || isWaiting) return;
  isWaiting = true;
  turn = turn.then(async () => {
    isWaiting = false;
    if (session) await write(session, false);
  });
}

/** Goes on from a halt. It may ask for permission, so it must follow a click. */
export async function carryOn(): Promise<void> {
  const own = session;
  if (!own) return;
  const mayReplace = useLiveFile.getState().live?.status.kind === 'foreign';
  const permission = await own.file.requestPermission(WRITING).catch(() => 'denied');
  if (session !== own) return;
  if (permission !== 'granted') return setStatus(own, { kind: 'paused', reason: NEEDS_PERMISSION });
  setStatus(own, { kind: 'on' });
  await (turn = turn.then(() => write(own, mayReplace)));
}

export function stop(): void {
  if (session) forgetSession(session.id);
  session = null;
  useLiveFile.setState({ live: null });
  dismiss(NOTICE);
}

function stopForOtherTheme({ file }: Session): void {
  stop();
  notify({
    id: NOTICE,
    kind: 'news',
    title: `${quote(file.name)} is no longer updated`,
    text: 'Another theme was opened. The file stays as it was.',
  });
}

export async function start(chosen: Omit<Session, 'id' | 'written'>): Promise<void> {
  stop();
  chooseTarget(chosen.target);
  session = { ...chosen, id: crypto.randomUUID(), written: '' };
  noteSession(session);
  void saveSession(session);
  void forgetOldSessions();
  await carryOn();
}

export async function resumeAfterReload(): Promise<void> {
  const before = session ? null : await sessionBeforeReload();
  if (!before || session) return;
  const own = (session = before.session);
  if (!before.isSameTheme) return stopForOtherTheme(own);
  chooseTarget(own.target);
  useChoices.setState(({ options }) => ({
    options: { ...options, [own.target]: own.options },
  }));
  const permission = await own.file.queryPermission(WRITING);
  if (session !== own) return;
  setStatus(
    own,
    permission === 'granted' ? { kind: 'on' } : { kind: 'paused', reason: NEEDS_PERMISSION },
  );
  update();
}

useSettingsStore.subscribe(({ present }, before) => {
  if (!session) return;
  if (present.workId === before.present.workId) noteSession(session);
  else stopForOtherTheme(session);
});
useThemeStore.subscribe(({ settled }, before) => settled !== before.settled && update());
useChoices.subscribe(({ options }, before) => options !== before.options && update());
