// oxlint-disable-next-line import/default -- Vite builds this script apart, and gives its address.
import scriptUrl from './frame/main.ts?worker&url';
import type { FrameWindow, Show } from './frame/sample.ts';

/** The `@font-face` rules of a stylesheet, with addresses that hold in another page. */
function fontRules({ cssRules, href }: CSSStyleSheet): string[] {
  const absolute = (_: string, url: string) => `url("${new URL(url, href ?? location.href)}")`;
  return [...cssRules]
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .map(({ cssText }) => cssText.replace(/url\("([^"]+)"\)/g, absolute));
}

/** The rules of a stylesheet from elsewhere, such as a browser extension's, cannot be read. */
const isOwn = ({ href }: CSSStyleSheet) => !href || new URL(href).origin === location.origin;

/** An export only names its fonts, so the frame borrows the files that this page has. */
export function lendFonts(frame: Document, hasOwnFonts: boolean): void {
  const style = frame.getElementById('fonts');
  const rules = [...document.styleSheets].filter(isOwn).flatMap(fontRules).join('\n');
  if (style && style.textContent !== rules) style.textContent = rules;
  for (const face of hasOwnFonts ? document.fonts : []) {
    try {
      frame.fonts.add(face);
    } catch {
      // A face from a stylesheet cannot be added, and came with the rules above.
    }
  }
}

/** Undo and Save have to work while the focus is in the frame. */
function passShortcuts(frame: Window, element: HTMLIFrameElement): void {
  frame.addEventListener('keydown', (event) => {
    const isInField = event
      .composedPath()
      .some((target) => 'selectionStart' in target && target.selectionStart !== null);
    if (!(event.ctrlKey || event.metaKey) || (isInField && event.key !== 's')) return;
    if (!element.dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault();
  });
}

/** Starts the script of a frame whose page has loaded. */
export function connect(element: HTMLIFrameElement): Promise<Show> {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error('Check your connection.'));
    const page = element.contentDocument;
    const frame: FrameWindow | null = element.contentWindow;
    if (!frame || !page?.getElementById('sample')) return fail();
    passShortcuts(frame, element);
    const script = page.createElement('script');
    script.type = 'module';
    script.src = new URL(scriptUrl, location.href).href;
    script.addEventListener('load', () => (frame.show ? resolve(frame.show) : fail()));
    script.addEventListener('error', fail);
    page.head.append(script);
  });
}
