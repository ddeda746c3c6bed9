import { useEffect } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../../lib/messages.ts';
import { notify } from '../../../state/notices.ts';
import { keepPerWork } from '../../../state/per-work.ts';
import { defaultSettings, type ThemeSettings } from '../../../theme/settings/schema.ts';
import type { Theme } from '../../../theme/types.ts';
import { engine } from '../../../worker/engine.ts';
import { latestOnly } from '../../../worker/latest-only.ts';
import { setPreview, usePreview } from '../preview-store.ts';

const usePlainTheme = create<{ theme: Theme | null }>(() => ({ theme: null }));
keepPerWork(usePlainTheme, ['theme']);

const buildPlain = latestOnly({
  run: engine.buildTheme,
  onResult: (theme: Theme) => usePlainTheme.setState({ theme }),
  onError(error) {
    notify({ kind: 'problem', title: 'Plain Material could not be built', text: messageOf(error) });
    setPreview({ comparison: 'off' });
  },
});

/** Keeps the plain Material theme in step with the seed, while it is the one on show. */
export function useBuildPlain({ primary, charts }: ThemeSettings): void {
  const isWanted = usePreview((state) => state.comparison === 'material');
  useEffect(() => {
    if (isWanted) buildPlain({ ...defaultSettings(), primary, charts, greys: false, guard: false });
  }, [isWanted, primary, charts]);
}

export function useReference(): { name: string; theme: Theme | null } {
  const { comparison, snapshot } = usePreview();
  const plain = usePlainTheme((state) => state.theme);
  return comparison === 'material'
    ? { name: 'Plain Material', theme: plain }
    : { name: 'Snapshot', theme: snapshot };
}
