import { create } from 'zustand';
import { LONGEST_NAME } from '../../theme/settings/field.ts';

declare global {
  interface Window {
    /** The Local Font Access API, which Chrome and Edge have on desktops. */
    queryLocalFonts?(): Promise<{ family: string }[]>;
  }
}

/** The families on this device: null until the designer asks, and empty if the browser refused. */
export const useInstalledFonts = create<{ families: string[] | null }>(() => ({ families: null }));

export const canListInstalledFonts = (): boolean => 'queryLocalFonts' in window;

/** The browser asks for permission, so this must follow a press. */
export async function listInstalledFonts(): Promise<void> {
  const faces = (await window.queryLocalFonts?.().catch(() => undefined)) ?? [];
  const families = [...new Set(faces.map(({ family }) => family))]
    .filter((family) => family !== '' && family.length <= LONGEST_NAME)
    .toSorted((a, b) => a.localeCompare(b));
  useInstalledFonts.setState({ families });
}
