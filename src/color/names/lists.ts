export interface NamedColor {
  name: string;
  hex: string;
}

/** Each list is a download of its own, fetched when it is first wanted. */
export const NAME_LISTS = {
  css: { label: 'CSS names', load: async () => (await import('./css.ts')).CSS_COLORS },
  x11: { label: 'X11 names', load: async () => (await import('./x11.ts')).X11_COLORS },
  best: {
    label: '5,000 chosen names',
    load: async () => (await import('color-name-list/bestof')).colornames,
  },
  all: { label: '30,000 names', load: async () => (await import('color-name-list')).colornames },
} satisfies Record<string, { label: string; load(): Promise<NamedColor[]> }>;

export type NameListId = keyof typeof NAME_LISTS;
