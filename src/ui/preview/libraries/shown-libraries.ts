import { create } from 'zustand';
import type { FileChoice } from '../../../worker/libraries.worker.ts';

/** The libraries on the screen, each with the exported file that styles it. */
export const SHOWN_LIBRARIES = {
  mui: { label: 'MUI', file: { format: 'mui', ending: '.mui.json' } },
  bootstrap: { label: 'Bootstrap', file: { format: 'bootstrap', ending: '.bootstrap.css' } },
  daisyui: { label: 'daisyUI', file: { format: 'daisyui', ending: '.daisyui-cdn.css' } },
  materialWeb: {
    label: 'Material Web',
    file: { format: 'css', ending: '.css', options: { materialWeb: true, contrastLevels: false } },
  },
} satisfies Record<string, { label: string; file: FileChoice }>;

export type ShownLibrary = keyof typeof SHOWN_LIBRARIES;

export const useShownLibrary = create<{ library: ShownLibrary }>(() => ({ library: 'mui' }));
