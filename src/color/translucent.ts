import { mapTriple } from './math.ts';
import { bytesFromHex, hexFromBytes } from './rgb.ts';

/** The `#rrggbbaa` of least opacity that a browser paints as `hex` over `backdrop`. */
export function translucentTwin(hex: string, backdrop: string): string {
  const [wanted, behind] = [bytesFromHex(hex), bytesFromHex(backdrop)];
  // Each channel needs the share of its way to 0 or 255 that it has to travel.
  const shares = mapTriple(wanted, (byte, channel) => {
    const from = behind[channel];
    if (byte === from) return 0;
    return (byte - from) / ((byte > from ? 255 : 0) - from);
  });
  const alpha = Math.ceil(Math.max(...shares) * 255 - 1e-9);
  const color = mapTriple(behind, (from, channel) =>
    alpha === 0 ? from : from + ((wanted[channel] - from) * 255) / alpha,
  );
  return hexFromBytes(color) + Math.abs(alpha).toString(16).padStart(2, '0');
}
