import { sentenceCase } from '../../../../lib/casing.ts';
import { cssFontStack } from '../../../../theme/tokens/css-variables.ts';
import { paintedLayers } from '../../../../theme/tokens/shadow-colors.ts';
import { ELEVATIONS } from '../../../../theme/tokens/shadows.ts';
import type { Theme } from '../../../../theme/types.ts';
import { namedFamily } from '../../writing/fonts.ts';
import { clipped, container, moved, shape, text, type Part } from './parts.ts';
import { EDGE, namedRow, STRIP } from './rows.ts';

const TILE = { height: 64, gap: 12 };
const centred = (label: string, width: number, fill: string) =>
  text(label, { x: width / 2, y: 36, fill, 'text-anchor': 'middle' });

function cornerRow({ shape: { components }, schemes }: Theme): Part {
  const { primaryContainer, onPrimaryContainer } = schemes.light.roles;
  const radii = Object.entries(components);
  const width = (STRIP.width + TILE.gap) / radii.length - TILE.gap;
  const tiles = radii.map(([name, px], index) =>
    moved(index * (width + TILE.gap), 0, [
      shape('rect', {
        width,
        height: TILE.height,
        rx: Math.min(px, 32),
        fill: primaryContainer.hex,
        ...EDGE,
      }),
      centred(
        `${name === 'fab' ? 'FAB' : sentenceCase(name)}, ${px} px`,
        width,
        onPrimaryContainer.hex,
      ),
    ]),
  );
  return namedRow('Corners', tiles, TILE.height);
}

/** SVG's own drop shadow has no spread, so each layer is a blurred rectangle. */
function shadowRow({ shadows, schemes, shape: { components } }: Theme): Part {
  const { surfaceBright, onSurface } = schemes.light.roles;
  const [gap, levels] = [56, ELEVATIONS.slice(1)];
  const width = (STRIP.width + gap) / levels.length - gap;
  const box = (spread: number) => ({
    width: width + 2 * spread,
    height: TILE.height + 2 * spread,
    rx: Math.min(components.card, 32),
  });
  const tiles = levels.map((level, index) =>
    moved(index * (width + gap), 8, [
      paintedLayers(shadows, schemes.light, level).map(({ y, blur, spread, hex, opacity }, at) => {
        const id = `shadow_${level}_${at}`;
        return [
          container(
            'filter',
            { id, x: -1, y: -4, width: 3, height: 9 },
            shape('feGaussianBlur', { stdDeviation: blur / 2 }),
          ),
          shape('rect', {
            x: -spread,
            y: y - spread,
            ...box(spread),
            fill: hex,
            opacity,
            filter: `url(#${id})`,
          }),
        ];
      }),
      shape('rect', { ...box(0), fill: surfaceBright.hex }),
      centred(sentenceCase(level), width, onSurface.hex),
    ]),
  );
  return namedRow('Shadows', tiles, TILE.height + 56);
}

function spacingRow({ spacing, schemes }: Theme): Part {
  const lengths = Object.values(spacing);
  const bars = lengths.map((px, index) =>
    moved((index * STRIP.width) / lengths.length, 0, [
      shape('rect', {
        y: 6,
        width: px,
        height: 16,
        fill: schemes.light.roles.primary.hex,
        ...EDGE,
      }),
      text(`${px} px`, { y: 40 }),
    ]),
  );
  return namedRow('Spacing', bars);
}

function typeRows({ typography }: Theme): Part[] {
  const { headlineLarge, bodyLarge, bodyMedium } = typography.styles;
  const samples = {
    headlineLarge,
    bodyLarge,
    code: { ...bodyMedium, typeface: 'mono' as const, tracking: 0 },
  };
  return Object.entries(samples).map(([name, { typeface, size, lineHeight, weight, tracking }]) => {
    const family = namedFamily(typography[typeface]) ?? 'System font';
    const sample = text(clipped(`${family}, ${size} on ${lineHeight} px`, STRIP.width / size), {
      y: STRIP.height / 2 + size * 0.35,
      'font-family': cssFontStack(typography[typeface].stack),
      'font-size': size,
      'font-weight': weight,
      'letter-spacing': tracking,
    });
    return namedRow(sentenceCase(name), sample);
  });
}

export const tokenRows = (theme: Theme): Part[] => [
  cornerRow(theme),
  ...(theme.settings.shadows === 'none' ? [] : [shadowRow(theme)]),
  spacingRow(theme),
  ...typeRows(theme),
];
