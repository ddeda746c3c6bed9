// Session storage belongs to one tab, and outlasts a reload of it. A link in a new tab finds no
// note, so it never continues anybody's draft.
import * as v from 'valibot';
import { savedVersionSchema } from './stored-theme.ts';
import { readText, writeText } from './web-storage.ts';

const KEY = 'work';

const noteSchema = v.object({
  draftId: v.string(),
  source: v.nullable(savedVersionSchema),
  link: v.string(),
});

/** Which work is open in this tab, and the link of its settings. */
type TabNote = v.InferOutput<typeof noteSchema>;

export function readTabNote(): TabNote | null {
  try {
    return v.parse(noteSchema, JSON.parse(readText('sessionStorage', KEY) ?? ''));
  } catch {
    return null;
  }
}

export const writeTabNote = (note: TabNote | null): boolean =>
  writeText('sessionStorage', KEY, note && JSON.stringify(note));
