// Adobe Swatch Exchange: a header and a run of blocks, all big-endian.
import { rgbFromHex } from '../../../color/rgb.ts';
import { fileStem } from '../../../theme/lookup.ts';
import type { Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { CONTRAST_LEVELS } from '../options/shared.ts';
import { type OptionValues } from '../options/spec.ts';
import { swatchGroups } from './swatch-groups.ts';

const BLOCK = { color: 0x0001, groupStart: 0xc001, groupEnd: 0xc002 };

/** Editing a global swatch recolours everything that uses it. */
const GLOBAL = 0;

const u16 = (value: number) => [value >> 8, value & 255];
const u32 = (value: number) => [...u16(value >>> 16), ...u16(value & 0xffff)];
const ascii = (text: string) => [...new TextEncoder().encode(text)];

function f32(value: number): number[] {
  const view = new DataView(new ArrayBuffer(4));
  view.setFloat32(0, value);
  return u32(view.getUint32(0));
}

/** The length counts UTF-16 units, and the closing zero too. */
function utf16(text: string): number[] {
  const units = `${text}\0`.split('').map((unit) => unit.charCodeAt(0));
  return [units.length, ...units].flatMap(u16);
}

const block = (type: number, body: number[]) => [...u16(type), ...u32(body.length), ...body];

const OPTIONS = { contrastLevels: CONTRAST_LEVELS };
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { contrastLevels }: Options): ExportedFile[] {
  const blocks = swatchGroups(theme, contrastLevels).flatMap((group) => [
    block(BLOCK.groupStart, utf16(group.name)),
    ...group.swatches.map(({ name, hex }) =>
      block(BLOCK.color, [
        ...utf16(name),
        ...ascii('RGB '),
        ...rgbFromHex(hex).flatMap(f32),
        ...u16(GLOBAL),
      ]),
    ),
    block(BLOCK.groupEnd, []),
  ]);
  const header = [...ascii('ASEF'), ...u16(1), ...u16(0), ...u32(blocks.length)];
  const content = Uint8Array.from([header, ...blocks].flat());
  return [{ name: `${fileStem(theme.settings)}.ase`, content }];
}

export const aseFormat = defineFormat({
  label: 'Adobe swatches',
  group: 'Swatches',
  usage: [
    'Open the ASE file from the Swatches panel’s menu in Illustrator, InDesign or Photoshop.',
    'Each scheme and palette is a group. The colours are sRGB.',
  ],
  options: OPTIONS,
  write,
});
