import { groupBy } from '../../../lib/group-by.ts';
import { readColorValue } from '../color-value.ts';
import type { Findings, FoundColor } from '../findings.ts';

/** Android and Windows write alpha first, in four or eight digits, and CSS writes it last. */
export const cssFromArgb = (text: string): string =>
  text.replace(/^#([\da-f]{2})([\da-f]{6})$|^#([\da-f])([\da-f]{3})$/i, '#$2$1$4$3');

function isArgb(colors: readonly FoundColor[]): boolean {
  const count = (pattern: RegExp) => colors.filter(({ written }) => pattern.test(written)).length;
  if (count(/^#?[\da-f]{8}$/i) < colors.length) return false;
  // One colour with no name could be anything, so it is read as CSS would read it.
  if (colors.length === 1 && colors[0]?.name === colors[0]?.value) return false;
  const opaque = count(/^#?ff/i);
  return opaque >= colors.length / 2 && opaque > count(/ff$/i);
}

/** Where all of a file's colours have eight digits and most begin with FF, that is their alpha. */
export function readArgbAsSuch(findings: Findings): void {
  for (const [file, colors] of groupBy(findings.colors, (color) => color.file)) {
    if (!isArgb(colors)) continue;
    for (const color of colors) {
      const value = readColorValue(cssFromArgb(`#${color.written.slice(-8)}`));
      Object.assign(color, value, color.name === color.value && { name: value.value });
    }
    findings.notes.push(
      `The colours${file && ` in ${file}`} were read as AARRGGBB, with alpha first as on Android, because they begin with FF.`,
    );
  }
}
