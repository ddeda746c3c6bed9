import type { Mode } from '../../../../theme/roles.ts';
import type { ShownLibrary } from '../shown-libraries.ts';

/** Draws a library's components, and gives the function that styles them with an exported file. */
export type Sample = (root: HTMLElement, mode: Mode) => (file: string) => void;

export type Show = (library: ShownLibrary, mode: Mode, file: string) => Promise<void>;

export type FrameWindow = Window & { show?: Show };

function fillStyle(id: string, css: string): void {
  const style = document.getElementById(id);
  if (style && style.textContent !== css) style.textContent = css;
}

interface CssLibrary {
  /** The library's own stylesheet. */
  stock: string;
  markup: string;
  /** The attribute of the root element that chooses the mode. */
  attribute: string;
  /** That attribute's value, if it is not the mode's own name. */
  nameOf?(mode: Mode, file: string): string | undefined;
}

/** A library whose theme is a stylesheet that comes after its own. */
export const cssSample =
  (library: CssLibrary): Sample =>
  (root, mode) => {
    fillStyle('stock', library.stock);
    root.innerHTML = library.markup;
    return (file) => {
      fillStyle('theme', file);
      document.documentElement.setAttribute(
        library.attribute,
        library.nameOf?.(mode, file) ?? mode,
      );
    };
  };
