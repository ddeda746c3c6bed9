export const svgAddress = (svg: string): string =>
  `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;

/** Safari's largest canvas, and the longest side that every browser draws. */
const MOST_PIXELS = 4096 * 4096;
const LONGEST_SIDE = 16_384;

/** At twice the sheet's size, or as near to that as a canvas allows. */
export async function pngFromSvg(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgAddress(svg) });
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(2, Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / height);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.floor(width * scale),
    height: Math.floor(height * scale),
  });
  const context = canvas.getContext('2d');
  context?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = context && (await new Promise<Blob | null>((done) => canvas.toBlob(done)));
  if (!png) throw new Error('This browser could not draw the sheet. The SVG has the same picture.');
  return png;
}
