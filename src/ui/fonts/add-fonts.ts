import { checkFontSize, DAMAGED_FONT } from '../../theme/tokens/font-files.ts';
import { messageOf } from '../../lib/messages.ts';
import { tellWithUndo } from '../../state/announced-edits.ts';
import { notify } from '../../state/notices.ts';
import { currentSettings, edit } from '../../state/settings-store.ts';
import { describeFace } from '../../worker/font.ts';
import { showControl } from '../settings/panel-store.ts';
import type { FontKey } from './font-families.ts';
import { usesOf } from './font-uses.ts';
import { activateFace, keepFace, type StoredFace } from './own-fonts.ts';

async function readFace(file: File): Promise<StoredFace> {
  checkFontSize(file.size);
  const bytes = await file.arrayBuffer();
  const face = { ...(await describeFace(bytes, file.name)), bytes };
  await activateFace(face).catch((cause: unknown) => {
    throw new Error(DAMAGED_FONT, { cause });
  });
  return face;
}

/** A bad file is refused with its cause, and costs none of the others. */
async function readFaces(files: readonly File[]): Promise<StoredFace[]> {
  const faces: StoredFace[] = [];
  for (const file of files) {
    try {
      faces.push(await readFace(file));
    } catch (error) {
      notify({ kind: 'problem', title: `“${file.name}” was not added`, text: messageOf(error) });
    }
  }
  return faces;
}

/** Keeps font files in this browser, and puts them to use: in one setting, or where they fit. */
export async function addFonts(files: readonly File[], setting?: FontKey): Promise<void> {
  const faces = await readFaces(files);
  const [first] = faces;
  if (!first) return;
  const isKept = (await Promise.all(faces.map(keepFace))).every(Boolean);
  const families = [...new Set(faces.map(({ family }) => family))].join(', ');

  const before = currentSettings();
  const change = setting ? { [setting]: first.family } : usesOf(faces, before);
  edit(change);
  const [changed] = Object.keys(change);
  if (changed && !setting) showControl(['type'], changed);
  if (currentSettings() === before) notify({ title: `Added ${families}` });
  else tellWithUndo(`The theme now uses ${families}`);
  if (isKept) return;
  notify({
    kind: 'problem',
    title: `${families} could not be kept in this browser`,
    text: 'It works until you close this page. The theme keeps its name.',
  });
}
