import { useEffect } from 'react';
import { dismiss, notify } from '../../state/notices.ts';
import { showControl, usePanel } from '../settings/panel-store.ts';
import { activateStoredFaces, useOwnFonts } from './own-fonts.ts';
import { useMissingFonts } from './use-missing-fonts.ts';

const NOTICE = 'missing-font';
const STAND_IN = 'The preview shows a stand-in. The link and the exports still name the font.';

/** Loads the fonts kept in this browser, and shows a notice if the theme names one that is missing. */
export function FontKeeper() {
  useEffect(() => void activateStoredFaces(), []);
  const missing = useMissingFonts().join(', ');
  const failure = useOwnFonts((state) => state.failure);
  // While the Type section is open, it says so itself.
  const isTypeOpen = usePanel(({ open }) => open.includes('type'));
  useEffect(() => {
    if (!missing || isTypeOpen) return;
    notify({
      id: NOTICE,
      kind: 'news',
      title: failure ? `${missing} could not be loaded` : `This device lacks ${missing}`,
      text: failure ? `${failure} ${STAND_IN}` : STAND_IN,
      actions: [{ label: 'Add the font', run: () => showControl(['type'], 'fontFile') }],
    });
    return () => dismiss(NOTICE);
  }, [missing, failure, isTypeOpen]);
  return null;
}
