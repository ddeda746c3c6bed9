import { currentSettings } from '../../state/settings-store.ts';
import { fileStem } from '../../theme/lookup.ts';
import { download } from '../controls/download.ts';

/** The colour behind a chart: that of the section which holds it. */
export const paperOf = (chart: Element): string =>
  getComputedStyle(chart.closest('section') ?? chart).backgroundColor;

export const savePicture = (suffix: string, content: Blob | string): void =>
  download(`${fileStem(currentSettings())}-${suffix}`, content);
