import { useEffect, useState } from 'react';
import { editAndTell } from '../../state/announced-edits.ts';
import { tryParseColor } from '../../color/parse.ts';
import { openDialog, useView } from '../../state/view-store.ts';
import { looksLikeFont, receiveFonts } from '../fonts/receive-fonts.ts';
import styles from './App.module.css';
import { isTyping } from './shortcuts.ts';

const looksLikeImage = ({ type, name }: File) =>
  type.startsWith('image/') || /\.(?:png|jpe?g|webp|avif|svg)$/i.test(name);

/** Fonts aside, an open Image or Import dialog takes whatever comes, and says if it cannot use it. */
function receive(all: File[]): void {
  const fonts = all.filter(looksLikeFont);
  if (fonts.length > 0) void receiveFonts(fonts);
  const files = all.filter((file) => !looksLikeFont(file));
  if (files.length === 0) return;
  const { dialog } = useView.getState();
  const isForImage = files.every(looksLikeImage) || dialog === 'image';
  openDialog(isForImage ? 'image' : 'import', files);
}

function receivePaste(event: ClipboardEvent): void {
  const files = [...(event.clipboardData?.files ?? [])];
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (isTyping(event.target) && text !== '') return;
  if (files.length > 0) return receive(files);
  if (text.trim() === '') return;
  const color = useView.getState().dialog === null ? tryParseColor(text) : null;
  if (color) editAndTell(`${color.text} is the primary seed`, () => ({ primary: color.text }));
  else openDialog('import', [new File([text], 'Pasted text')]);
}

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Lets files be dropped, and files or text be pasted, anywhere on the page. */
export function DropTarget() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDragOver = (event: DragEvent) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setOver(true);
    };
    const onDrop = (event: DragEvent) => {
      setOver(false);
      if (!carriesFiles(event)) return;
      event.preventDefault();
      receive([...(event.dataTransfer?.files ?? [])]);
    };
    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', (event) => event.relatedTarget ?? setOver(false), options);
    addEventListener('drop', onDrop, options);
    document.addEventListener('paste', receivePaste, options);
    return () => listening.abort();
  }, []);
  return (
    isOver && <div className={styles.drop}>Drop a logo, a photo, a font, tokens or swatches</div>
  );
}
