import type { RgbGamut } from '../../../color/rgb.ts';
import { notify } from '../../../state/notices.ts';
import { paperOf, savePicture } from '../save-picture.ts';
import { CANVAS_SPACES } from '../screen-color.ts';

/** Saves the layers, from the bottom up, as one opaque PNG. */
export function saveSolid(name: string, layers: HTMLCanvasElement[], screen: RgbGamut): void {
  const [first] = layers;
  if (!first) return;
  const { width, height } = first;
  const picture = Object.assign(document.createElement('canvas'), { width, height });
  const context = picture.getContext('2d', { colorSpace: CANVAS_SPACES[screen] });
  if (context) {
    context.fillStyle = paperOf(first);
    context.fillRect(0, 0, width, height);
    for (const layer of layers) context.drawImage(layer, 0, 0, width, height);
  }
  picture.toBlob((blob) => {
    if (context && blob) savePicture(`${name}.png`, blob);
    else notify({ kind: 'problem', title: 'The browser could not make the picture' });
  });
}
