// Keeps the theme in step with the settings. Every edit goes to the worker at once, and the worker
// skips those that a newer one has overtaken.
import { messageOf } from '../lib/messages.ts';
import type { Theme } from '../theme/types.ts';
import { engine } from '../worker/engine.ts';
import { isMoving, onSettled } from './gesture.ts';
import { followedSchemes, showLive } from './live-variables.ts';
import { dismiss, notify } from './notices.ts';
import { useSettingsStore, type Revision } from './settings-store.ts';
import { useThemeStore } from './theme-store.ts';

const BUILD_NOTICE = 'build';

/** The link that a whole theme was last asked for, unless a quick build has been asked for since. */
let askedLink: string | null = null;
/** The link that the theme in the store was built from. */
let builtLink: string | null = null;
let frame = 0;

/**
 * In a gesture, a result waits for the next frame and gives way to a later one. Shown sooner, it
 * could be drawn for an input event and then again for the frame.
 */
function inTurn(show: () => void): void {
  cancelAnimationFrame(frame);
  if (isMoving()) frame = requestAnimationFrame(show);
  else show();
}

function showTheme(theme: Theme, link: string): void {
  builtLink = link;
  showLive(null);
  const { settled } = useThemeStore.getState();
  useThemeStore.setState({ theme, settled: settled && isMoving() ? settled : theme });
  dismiss(BUILD_NOTICE);
}

async function buildWhole({ settings, link }: Revision): Promise<void> {
  askedLink = link;
  try {
    const theme = await engine.buildOpenTheme(settings);
    if (theme) inTurn(() => showTheme(theme, link));
  } catch (error) {
    if (askedLink !== link) return;
    notify({
      id: BUILD_NOTICE,
      kind: 'problem',
      title: 'The theme could not be updated',
      text: `${messageOf(error)} Your settings are safe.`,
      actions: [{ label: 'Try again', run: () => buildWhole(useSettingsStore.getState().present) }],
    });
  }
}

async function follow(revision: Revision): Promise<void> {
  const { schemes, inP3 } = followedSchemes();
  if (schemes.length === 0) return buildWhole(revision);
  askedLink = null;
  // A failure is reported by the whole build, which follows at the next pause.
  const variables = await engine.quickBuild(revision.settings, schemes, inP3).catch(() => null);
  if (variables) inTurn(() => showLive(variables));
}

function catchUp(now: Revision): void {
  if (now.link !== askedLink) void buildWhole(now);
  else if (now.link === builtLink) useThemeStore.setState(({ theme }) => ({ settled: theme }));
}

export function startBuilding(): void {
  catchUp(useSettingsStore.getState().present);
  onSettled(catchUp);
  useSettingsStore.subscribe(({ present }, before) => {
    if (present === before.present) return;
    if (isMoving()) void follow(present);
    // Undo in mid-gesture returns to the settings that last settled, so `onSettled` does not fire.
    else catchUp(present);
  });
}
