import { notify } from '../../state/notices.ts';

/** Copies with `execCommand`, because a page that is not served securely has no clipboard API. */
function copyBySelection(text: string): boolean {
  const onCopy = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', onCopy);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', onCopy);
  return copied;
}

export async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

/** Copies a text and says so. `what` names it in the message. */
export async function copyText(text: string, what = text): Promise<void> {
  if (await writeClipboard(text)) notify({ title: `Copied ${what}` });
  else
    notify({
      kind: 'problem',
      title: 'The browser did not allow copying',
      text: text.slice(0, 300),
    });
}
