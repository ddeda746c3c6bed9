import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { inspectImage } from './inspect.ts';

function png(width = 2, height = 2) {
  const bytes = PNG.sync.write(new PNG({ width: 2, height: 2 }));
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return bytes;
}

const inspect = (content) => inspectImage('logo.png', Buffer.from(content));

describe('inspectImage', () => {
  it('has a PNG converted only if it carries a profile', () => {
    const chunk = Buffer.from('\0\0\0\0iCCP....');
    const tagged = Buffer.concat([png().subarray(0, 33), chunk, png().subarray(33)]);
    expect(inspect(png())).toEqual({ kind: 'raster', isPlainSrgb: true });
    expect(inspect(tagged)).toEqual({ kind: 'raster', isPlainSrgb: false });
  });

  it('refuses by the header alone an image that would be huge once decoded', () => {
    expect(inspect(png(8000, 8000)).kind).toBe('raster');
    expect(() => inspect(png(8001, 8000))).toThrow('8001 × 8000 pixels, and the limit is 64 mega');
    expect(() => inspect(png(40_000, 2))).toThrow('30,000 pixels a side');
  });

  it.each([
    ['', 'is empty'],
    ['GIF89a\x01\0\x01\0\0\0\0', 'is a GIF image'],
    ['%PDF-1.7', 'is a PDF'],
    ['II*\0', 'is a TIFF image'],
    ['<html><svg></svg></html>', 'is not an image that can be read. Use a PNG, JPEG'],
    ['<!-- never closed '.repeat(9000), 'is not an image'],
  ])('names what it refuses (%#)', (content, message) => {
    expect(() => inspect(content)).toThrow(`“logo.png” ${message}`);
  });

  it('finds an SVG behind a byte order mark, a declaration, a comment and a doctype', () => {
    const doctype = '<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>';
    const root = '<svg xmlns="&ns;" xmlns:xlink="x"/>';
    const text = `\ufeff\n<?xml version="1.0"?>\n<!-- <svg> by a tool -->\n${doctype}\n${root}`;
    expect(inspect(text)).toEqual({ kind: 'svg', markup: doctype + root });
    expect(inspect(Buffer.from(text, 'utf16le'))).toEqual(inspect(text));
  });

  it('gives an SVG copied from a page its namespace', () => {
    expect(inspect('<svg viewBox="0 0 1 1"/>').markup).toContain(
      '<svg xmlns="http://www.w3.org/2000/svg"',
    );
  });

  it('refuses an SVG past its own limit', () => {
    expect(() => inspect(`<svg>${' '.repeat(5e6)}</svg>`)).toThrow('5.1 MB, and the limit is 5 MB');
  });
});
