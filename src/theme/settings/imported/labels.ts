import type { KeptLibrary } from '../kept.ts';

export const LIBRARY_LABELS: Record<KeptLibrary, string> = {
  shadcn: 'shadcn/ui',
  daisyui: 'daisyUI',
  bootstrap: 'Bootstrap',
};
