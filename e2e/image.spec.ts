import { crc32 } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, expectAccessible, expectRole, openApp, PHONE } from './support/app.ts';
import { primaryField, test, typeSeed } from './support/app.ts';

const SHAPES =
  '<circle cx="50" cy="50" r="40" class="sun"/><path d="M110 10h70v80z" fill="#002949"/>';
const LOGO = `<svg viewBox="0 0 200 100"><style>.sun{fill:#ffcd17}</style>${SHAPES}</svg>`;

/** A lossless 16 × 16 square of #ffcd17. Browsers cannot write AVIF. */
const AVIF =
  'AAAAHGZ0eXBhdmlmAAAAAG1pZjFhdmlmbWlhZgAAAOptZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAACJpbG9jAAAAAERAAAEAAQAAAAABDgABAAAAAAAAACIAAAAjaWluZgAAAAAAAQAAABVpbmZlAgAAAAABAABhdjAxAAAAAA5waXRtAAAAAAABAAAAamlwcnAAAABLaXBjbwAAAAxhdjFDgSACAAAAABNjb2xybmNseAABAA0AAIAAAAAUaXNwZQAAAAAAAAAQAAAAEAAAABBwaXhpAAAAAAMICAgAAAAXaXBtYQAAAAAAAAABAAEEgQIDBAAAACptZGF0EgAKCDgM/9hAQ0AIMhQQAAAAFLeIiaE4FSqS7tU54+bakw==';

const dialog = (page) => page.getByRole('dialog', { name: 'Colours from an image' });
const candidates = (page) => page.getByRole('radiogroup', { name: 'Candidates' });
const expectCandidates = (page, hexes) =>
  expect(candidates(page).getByRole('button')).toHaveText(hexes);

async function openDialog(page) {
  await openApp(page, 'v=1');
  await page.getByRole('button', { name: 'From an image' }).click();
}

const give = (page, name, content) =>
  dialog(page)
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

function png(width, height, shade) {
  const image = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) {
    image.data.set(shade(at % width, Math.floor(at / width)), at * 4);
  }
  return PNG.sync.write(image);
}

/** A yellow disc on navy, encoded by the browser. */
async function encoded(page, type, width = 300, height = 200) {
  const url = await page.evaluate(
    ([type, width, height]) => {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const context = canvas.getContext('2d', { willReadFrequently: true });
      context.fillStyle = '#002949';
      context.fillRect(0, 0, width, height);
      context.fillStyle = '#ffcd17';
      context.arc(width / 2, height / 2, height * 0.4, 0, 7);
      context.fill();
      return canvas.toDataURL(type, 1);
    },
    [type, width, height],
  );
  return Buffer.from(url.split(',')[1], 'base64');
}

/** JPEG stores luma and chroma, which costs a step or so. */
const JPEG_COLORS = [/#f[ef]c[c-e]1[6-8]/, /#0[01]2[89a]4[89a]/];

test('a logo fills several seeds in the Brand style or exactly in mine, in one undo step', async ({
  page,
}) => {
  await openDialog(page);
  await expectAccessible(dialog(page));
  await give(page, 'logo.svg', LOGO);
  await expectCandidates(page, ['#ffcd17', '#002949']);
  await page.getByRole('button', { name: 'Use 2 colours' }).click();
  await expect(page).toHaveURL(/primary=ffcd17&secondary=002949&style=brand$/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page).toHaveURL(/#v=1&primary=146c94$/);

  await page.getByRole('button', { name: 'From an image' }).click();
  await dialog(page).getByRole('switch', { name: 'Use the Brand style' }).uncheck();
  await page.getByRole('button', { name: 'Clear Secondary seed' }).click();
  await dialog(page).getByRole('switch', { name: 'Keep my exact colour' }).check();
  await page.getByRole('radio', { name: 'Secondary seed' }).check();
  await candidates(page).getByRole('radio', { name: '#002949' }).check();
  await expectAccessible(dialog(page));
  await page.getByRole('button', { name: 'Use 2 colours' }).click();
  await expectRole(page, 'primary', '#ffcd17');
  await expectRole(page, 'secondary', '#002949');
  await expect(page).not.toHaveURL(/brand/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(primaryField(page)).toHaveValue('#146c94');
  await expect(page).not.toHaveURL(/secondary|exact/i);
});

test('each format is read by its bytes, whatever its name', async ({ page }) => {
  await openDialog(page);
  for (const [type, hexes] of [
    ['png', ['#ffcd17', '#002949']],
    ['jpeg', JPEG_COLORS],
    ['webp', ['#ffcd17', '#002949']],
  ]) {
    await give(page, `${type}.dat`, await encoded(page, `image/${type}`));
    await expect(dialog(page).getByText(`${type}.dat`, { exact: true })).toBeVisible();
    await expectCandidates(page, hexes);
  }
  await give(page, 'avif.dat', Buffer.from(AVIF, 'base64'));
  await expectCandidates(page, ['#ffcd17']);
});

test('a gamma chunk does not shift a brand colour', async ({ page }) => {
  const plain = png(8, 8, () => [0, 41, 73, 255]);
  const chunk = (name, numbers) => {
    const bytes = Buffer.alloc(numbers.length * 4 + 12);
    bytes.writeUInt32BE(numbers.length * 4);
    bytes.write(name, 4);
    numbers.forEach((number, index) => bytes.writeUInt32BE(number, 8 + index * 4));
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const gamma = chunk('gAMA', [45455]);
  const primaries = chunk('cHRM', [31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000]);
  await openDialog(page);
  await give(
    page,
    'a.png',
    Buffer.concat([plain.subarray(0, 33), gamma, primaries, plain.subarray(33)]),
  );
  await expectCandidates(page, ['#002949']);
});

test('dropping and pasting work, also into the open dialog', async ({ page }) => {
  const send = (kind, markup) =>
    page.evaluate(
      ([kind, markup]) => {
        const data = new DataTransfer();
        data.items.add(new File([markup], 'logo.svg', { type: 'image/svg+xml' }));
        document.body.dispatchEvent(
          kind === 'drop'
            ? new DragEvent(kind, { dataTransfer: data, bubbles: true })
            : new ClipboardEvent(kind, { clipboardData: data, bubbles: true }),
        );
      },
      [kind, markup],
    );
  await openApp(page);
  await send('drop', LOGO);
  await expectCandidates(page, ['#ffcd17', '#002949']);
  await expect(dialog(page).getByRole('switch'), 'the Brand style is always exact').toHaveCount(0);
  await expect(page.getByRole('radio', { name: 'Secondary seed, #002949' })).toBeAttached();
  await send('paste', LOGO.replace('#ffcd17', '#5e5e5e').replace('#002949', '#000000'));
  await expectCandidates(page, ['#5e5e5e', '#000000']);
  await expect(dialog(page)).toContainText('This image is grey');
  await page.getByRole('button', { name: 'Use as primary' }).click();
  await expectRole(page, 'primary', '#5e5e5e');
});

test('an SVG is only ever a picture', async ({ page }) => {
  const extras =
    '<script>throw new Error("ran")</script><foreignObject width="1" height="1"/></svg>';
  await openDialog(page);
  await give(page, '<b>logo.svg', LOGO.replace('</svg>', extras));
  await expectCandidates(page, ['#ffcd17', '#002949']);
  await expect(dialog(page)).toContainText('<b>logo.svg');
});

test('a pixel is picked at full size, by pointer or by keyboard', async ({ page }) => {
  await openDialog(page);
  const shade = (x, y) => {
    if (x === 1001 && y === 501) return [1, 2, 3, 255];
    return x < 500 ? [200, 30, 90, 255] : [0, 0, 0, 0];
  };
  await give(page, 'dot.png', png(2000, 1000, shade));
  const picture = page.getByRole('application', { name: 'Pick a pixel' });
  await picture.press('Enter');
  await expect(picture).toContainText('Transparent');
  await expect(page.getByRole('radio', { name: 'Primary seed, #c81e5a' })).toBeChecked();
  for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await picture.press(key);
  await expect(page.getByRole('radio', { name: 'Primary seed, #010203' })).toBeChecked();
  await picture.click({ position: { x: 20, y: 20 } });
  await expect(page.getByRole('radio', { name: 'Primary seed, #c81e5a' })).toBeChecked();

  await page.setViewportSize(PHONE);
  await page.getByRole('button', { name: 'Use as primary' }).click();
  await expect(page).toHaveURL(/primary=c81e5a/);
});

test('a refusal names its cause and keeps the image before it', async ({ page }) => {
  const clear = png(4, 4, () => [255, 0, 0, 0]);
  const huge = Buffer.from(clear);
  huge.writeUInt32BE(20_000, 16);
  huge.writeUInt32BE(20_000, 20);
  await openDialog(page);
  await give(page, 'logo.svg', LOGO);
  await expectCandidates(page, ['#ffcd17', '#002949']);
  for (const [content, message] of [
    ['Just words', 'is not an image'],
    [huge, '20000 × 20000 pixels, and the limit is 64 megapixels'],
    [clear.subarray(0, 40), 'damaged or cut short'],
    [clear, 'wholly transparent'],
    ['<svg><g></svg>', 'damaged or cut short'],
  ]) {
    await give(page, 'other.png', content);
    await expect(dialog(page).getByRole('alert')).toContainText(message);
  }
  await page.getByRole('button', { name: 'Clear Secondary seed' }).click();
  await page.getByRole('application').click({ position: { x: 330, y: 60 } });
  await page.getByRole('button', { name: 'Use as primary' }).click();
  await expect(primaryField(page)).toHaveValue('#002949');
});

test('the theme can be edited while 24 megapixels are read', async ({ page }) => {
  // Holding the worker back makes the wait long enough on any machine.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/image\.worker/, (route) => released.then(() => route.continue()));
  await openDialog(page);
  await give(page, 'photo.jpg', await encoded(page, 'image/jpeg', 6000, 4000));
  await expect(page.getByRole('progressbar', { name: 'Reading the image' })).toBeVisible();
  await dialog(page).getByRole('button', { name: 'Close' }).click();
  await typeSeed(page, '#6750a4');
  await expectRole(page, 'primary', '#65558f');
  release();
  await page.getByRole('button', { name: 'Show', exact: true }).click({ timeout: 60_000 });
  await expect(dialog(page)).toContainText('6000 × 4000');
  await expectCandidates(page, JPEG_COLORS);
});
