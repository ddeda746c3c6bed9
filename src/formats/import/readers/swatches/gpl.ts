import { quote } from '../../../../lib/messages.ts';
import { hexFromBytes } from '../../../../color/rgb.ts';
import type { Findings } from '../../findings.ts';

/** The lines that are not blank, each with its number. */
export function numberedLines(text: string, findings: Findings, isData = (_line: string) => true) {
  const lines: { line: string; number: number }[] = [];
  for (let start = 0, number = 1; start < text.length; number++) {
    const next = text.indexOf('\n', start);
    const end = next < 0 ? text.length : next;
    const line = text.slice(start, end).trim();
    start = end + 1;
    if (line === '' || !isData(line)) continue;
    findings.count(1);
    lines.push({ line, number });
  }
  return lines;
}

const NO_COLOR = /^(?:#|GIMP\s+Palette|(?:name|columns|channels)\s*:)/i;

/** A GIMP palette. Aseprite's form of it has a fourth channel, for alpha. */
export function readGpl(file: string, text: string, findings: Findings): void {
  const hasAlpha = /^channels: *rgba/im.test(text);
  const pattern = new RegExp(String.raw`^((?:\d+(?:\s+|$)){${hasAlpha ? 4 : 3}})(.*)`, 's');
  for (const { line, number } of numberedLines(text, findings, (each) => !NO_COLOR.test(each))) {
    const [, numbers = '', name = ''] = pattern.exec(line) ?? [];
    const [red = 0, green = 0, blue = 0, alpha = 255] = numbers.trim().split(/\s+/).map(Number);
    if (numbers === '' || Math.max(red, green, blue, alpha) > 255) {
      findings.skip(`Line ${number}`, `${quote(line)} needs three whole numbers from 0 to 255.`);
      continue;
    }
    const hex = hexFromBytes([red, green, blue]);
    const opacity = alpha === 255 ? '' : alpha.toString(16).padStart(2, '0');
    findings.addColor({ file, group: '' }, name || hex, hex + opacity);
  }
  findings.formats.add('GIMP palette');
}
