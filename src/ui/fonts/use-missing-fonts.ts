import { useMemo } from 'react';
import { useSetting } from '../../state/settings-store.ts';
import { isListed, isOnDevice } from './font-families.ts';
import { useOwnFonts } from './own-fonts.ts';

/** The families that the theme names, but that neither the app nor this device has. */
export function useMissingFonts(): string[] {
  const heading = useSetting('headingFont');
  const body = useSetting('bodyFont');
  const mono = useSetting('monoFont');
  const { families, isRead } = useOwnFonts();
  return useMemo(() => {
    const isMissing = (font: string) =>
      !isListed(font) && !families.includes(font) && !isOnDevice(font);
    return isRead ? [...new Set([heading, body, mono])].filter(isMissing) : [];
  }, [heading, body, mono, families, isRead]);
}
