import { create } from 'zustand';
import { checkFileSize } from '../../color/image/limits.ts';
import { messageOf, quote } from '../../lib/messages.ts';
import { notify } from '../../state/notices.ts';
import { openDialog, useView } from '../../state/view-store.ts';
import { imageReader, type Analysis, type Raster } from '../../worker/image.ts';
import { drawSvg } from './draw-svg.ts';

export interface ReadImage extends Analysis {
  raster: Raster;
  isVector: boolean;
}

interface ImageState {
  /** The last image that could be read. A refusal leaves it in place. */
  image: ReadImage | null;
  /** `share` is null while the browser decodes, which it does without telling how far it is. */
  reading: { name: string; share: number | null } | null;
  problem: string | null;
}

/** Outside the dialog, so that it can be closed and the theme edited while a large photo is read. */
export const useImageStore = create<ImageState>(() => ({
  image: null,
  reading: null,
  problem: null,
}));

let latestId = 0;

const isDialogOpen = () => useView.getState().dialog === 'image';

async function analyse(file: File, id: number): Promise<ReadImage> {
  const { name } = file;
  checkFileSize(name, file.size);
  const found = await imageReader.inspect(file);
  const isVector = found.kind === 'svg';
  const raster = isVector
    ? { id, name, blob: await drawSvg(name, found.markup), isPlainSrgb: true }
    : { id, name, blob: file, isPlainSrgb: found.isPlainSrgb };
  const analysis = await imageReader.analyse(raster, (share) => {
    const { reading } = useImageStore.getState();
    if (id === latestId && reading) useImageStore.setState({ reading: { name, share } });
  });
  if (analysis.candidates.length === 0) {
    throw new Error(`${quote(name)} is wholly transparent, so it has no colour to offer.`);
  }
  return { ...analysis, raster, isVector };
}

export function cancelReading(): void {
  latestId++;
  imageReader.stop();
  useImageStore.setState({ reading: null });
}

/** Frees the decoded image, unless it is still being read. Picking a pixel decodes it again. */
export function rest(): void {
  if (useImageStore.getState().reading) return;
  imageReader.stop();
  useImageStore.setState({ problem: null });
}

export async function readImage(file: File): Promise<void> {
  if (useImageStore.getState().reading) cancelReading();
  const id = ++latestId;
  useImageStore.setState({ reading: { name: file.name, share: null }, problem: null });
  const outcome = await analyse(file, id).then(
    (image) => ({ image, problem: null }),
    (error: unknown) => ({ problem: messageOf(error) }),
  );
  if (id !== latestId) return;
  useImageStore.setState({ ...outcome, reading: null });
  if (isDialogOpen()) return;
  rest();
  if (outcome.problem !== null) {
    return notify({ kind: 'problem', title: 'The image was not read', text: outcome.problem });
  }
  notify({
    id: 'image',
    title: `The colours of ${quote(file.name)} are ready`,
    actions: [{ label: 'Show', run: () => openDialog('image') }],
  });
}
