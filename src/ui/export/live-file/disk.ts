// The File System Access API, which only Chromium's browsers have.

export interface DiskFile extends FileSystemFileHandle {
  requestPermission(wanted: { mode: 'readwrite' }): Promise<PermissionState>;
  queryPermission(wanted: { mode: 'readwrite' }): Promise<PermissionState>;
}

interface Pickers {
  showOpenFilePicker(options: { id: string }): Promise<[DiskFile]>;
  showSaveFilePicker(options: { id: string; suggestedName: string }): Promise<DiskFile>;
}

const pickers = () => globalThis as unknown as Pickers;

export const canWriteFiles = (): boolean =>
  'showOpenFilePicker' in globalThis && 'showSaveFilePicker' in globalThis;

/** Pickers with one id open in the folder that was used last. */
const PICKER = { id: 'live-file' };

/** The picker for saving empties a file as soon as it is chosen, so this one opens it. */
export const chooseFile = async (): Promise<DiskFile> =>
  (await pickers().showOpenFilePicker(PICKER))[0];

export const createFile = (suggestedName: string): Promise<DiskFile> =>
  pickers().showSaveFilePicker({ ...PICKER, suggestedName });

export const WRITING = { mode: 'readwrite' } as const;

/** No export comes near this size, so a larger file is someone else's and is not read. */
const MOST_BYTES = 20_000_000;

/** Git and editors on Windows change line ends, which is nobody's edit. */
const plainLines = (text: string) => text.replaceAll('\r\n', '\n');

/**
 * Writes the content unless that would destroy something, and tells whether the file now has it.
 * `ours` is what may be replaced: the text that was written last, or with true anything.
 */
export async function writeOver(
  file: FileSystemFileHandle,
  content: string,
  ours: string | true,
): Promise<boolean> {
  if (ours !== true) {
    const present = await file.getFile();
    if (present.size > MOST_BYTES) return false;
    const text = plainLines(await present.text());
    if (text === content) return true;
    if (text !== ours && text.trim() !== '') return false;
  }
  // The browser swaps the file on closing, so a development server never reads half of it.
  const stream = await file.createWritable();
  await stream.write(content);
  await stream.close();
  return true;
}
