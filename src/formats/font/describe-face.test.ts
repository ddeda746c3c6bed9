import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkFontSize } from '../../theme/tokens/font-files.ts';
import { describeFace } from './describe-face.ts';

const dyslexic = (path) => readFileSync(`e2e/node_modules/open-dyslexic/${path}`);
const fontsource = (id, file) => readFileSync(`node_modules/@fontsource-variable/${id}/${file}`);
const variable = (id, style = 'normal') => fontsource(id, `files/${id}-latin-wght-${style}.woff2`);

// Fontsource's own metadata is the reference.
test.each(['inter', 'nunito', 'outfit', 'dm-sans', 'playfair-display', 'jetbrains-mono'])(
  'reads the family and the range of weights of %s from a WOFF2 file',
  (id) => {
    const { family, category, variable: axes } = JSON.parse(fontsource(id, 'metadata.json'));
    expect(describeFace(variable(id), 'download.bin')).toEqual({
      family,
      weight: `${axes.wght.min} ${axes.wght.max}`,
      style: 'normal',
      isMonospace: category === 'monospace',
    });
  },
);

test.each([
  ['otf/OpenDyslexic-Regular.otf', '400', 'normal'],
  ['ttf/OpenDyslexic-Bold.ttf', '700', 'normal'],
  ['woff/OpenDyslexic-BoldItalic.woff', '700', 'italic'],
])('%s is one face of its family', (path, weight, style) => {
  expect(describeFace(dyslexic(path), 'x')).toMatchObject({
    family: 'OpenDyslexic',
    weight,
    style,
  });
});

test('a font with no names is named after its file', () => {
  const bytes = dyslexic('ttf/OpenDyslexic-Bold.ttf');
  bytes.write('namf', bytes.indexOf('name'));
  expect(describeFace(bytes, 'acme_sans-BoldItalic-webfont.ttf').family).toBe('acme sans');
});

test.each([
  ['nothing', Buffer.alloc(0), 'The file is empty.'],
  ['a saved error page', Buffer.from('<!doctype html>'), 'It is not a WOFF2'],
  ['a collection', Buffer.from('ttcf\0\x01\0\0'), 'It is a collection'],
  ['half a WOFF2 file', variable('inter').subarray(0, 9000), 'cut short'],
  ['the start of a TTF file', dyslexic('ttf/OpenDyslexic-Bold.ttf').subarray(0, 400), 'cut short'],
])('refuses %s, and says why', (_, bytes, message) => {
  expect(() => describeFace(bytes, 'Brand.woff2')).toThrow(message);
});

test('the limit on size is stated, and a file just past it is not rounded down to it', () => {
  expect(() => checkFontSize(10_000_000)).not.toThrow();
  expect(() => checkFontSize(10_000_001)).toThrow('It has 10.1 MB, and a font file may have 10 MB');
});
