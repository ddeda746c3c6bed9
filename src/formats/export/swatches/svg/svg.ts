import { inkOn } from '../../../../color/contrast.ts';
import { sentenceCase } from '../../../../lib/casing.ts';
import { cssFontStack } from '../../../../theme/tokens/css-variables.ts';
import { fileStem, themeTitle } from '../../../../theme/lookup.ts';
import { MODES, schemeId, type Level } from '../../../../theme/roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { CONTRAST_LEVELS } from '../../options/shared.ts';
import { type OptionValues } from '../../options/spec.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { namedFamily } from '../../writing/fonts.ts';
import { clipped, container, moved, shape, stacked, text, wrapped, type Part } from './parts.ts';
import { LABEL_SIZE, schemePanel } from './scheme.ts';
import { levelsOf, numberedColors } from '../../writing/contents.ts';
import { distinctNames } from '../../writing/names.ts';
import { textFile, type Lines } from '../../writing/text.ts';

const MARGIN = 48;
const WIDTH = 1504;
const GUTTER = 24;
const NAME_WIDTH = 164;
const STRIP = { width: WIDTH - NAME_WIDTH, height: 48 };
const INK = '#1a1a1a';
const MUTED = '#616161';
const EDGE = { stroke: '#000000', 'stroke-opacity': 0.1 };

/** Narrower than this, a step has no room for its hex. */
const MOST_STEPS_IN_A_ROW = 20;

function schemePair(theme: Theme, level: Level): Part {
  const width = (WIDTH - GUTTER) / 2;
  const panels = MODES.map((mode) =>
    schemePanel(theme, theme.schemes[schemeId(mode, level)], width),
  );
  return {
    height: Math.max(...panels.map(({ height }) => height)),
    lines: panels.map(({ lines }, index) => moved(index * (width + GUTTER), 0, lines)),
  };
}

const heading = (title: string, size = 16): Part => ({
  height: size + 10,
  lines: text(clipped(title, WIDTH / size), { y: size, 'font-size': size, 'font-weight': 600 }),
});

function namedRow(name: string, lines: Lines, height = STRIP.height): Part {
  const label = wrapped(name, (NAME_WIDTH - 12) / 13);
  const top = Math.min(height, STRIP.height) / 2 + 4 - (label.length - 1) * 8;
  return {
    height,
    lines: [
      label.map((line, at) =>
        text(line, { y: top + at * 16, 'font-size': 13, 'font-weight': 500 }),
      ),
      moved(NAME_WIDTH, 0, lines),
    ],
  };
}

function paletteRows(theme: Theme): Part[] {
  const distinct = distinctNames();
  return numberedColors(theme).map(({ name, steps }) => {
    const rows = Math.ceil(steps.length / MOST_STEPS_IN_A_ROW);
    const columns = Math.ceil(steps.length / rows);
    const width = STRIP.width / columns;
    const cells = steps.map(({ label, hex }, index) =>
      moved(
        (index % columns) * width,
        Math.floor(index / columns) * STRIP.height,
        [
          shape('rect', {
            width,
            height: STRIP.height,
            fill: hex,
            'shape-rendering': 'crispEdges',
          }),
          text(String(label), { x: 8, y: 18, 'font-weight': 600 }),
          text(hex, { x: 8, y: STRIP.height - 9 }),
        ],
        { fill: inkOn(hex) },
      ),
    );
    const height = rows * STRIP.height;
    const frame = shape('rect', { ...STRIP, height, fill: 'none', ...EDGE });
    return namedRow(distinct(name), [cells, frame], height);
  });
}

function gradientRows({ gradients }: Theme): Part[] {
  const distinct = distinctNames();
  return gradients.map(({ id, name, stops }) =>
    namedRow(distinct(name.trim() || sentenceCase(id)), [
      container(
        'linearGradient',
        { id: `gradient_${id}` },
        stops.map(({ hex, position }) =>
          shape('stop', { offset: `${position}%`, 'stop-color': hex }),
        ),
      ),
      shape('rect', { ...STRIP, fill: `url(#gradient_${id})`, ...EDGE }),
    ]),
  );
}

function shapeAndTypeRows({ shape: { components }, typography, schemes }: Theme): Part[] {
  const { primaryContainer, onPrimaryContainer } = schemes.light.roles;
  const radii = Object.entries(components);
  const step = (STRIP.width + 12) / radii.length;
  const corners = radii.map(([name, px], index) =>
    moved(index * step, 0, [
      shape('rect', {
        width: step - 12,
        height: 64,
        rx: Math.min(px, 32),
        fill: primaryContainer.hex,
        ...EDGE,
      }),
      text(`${name === 'fab' ? 'FAB' : sentenceCase(name)}, ${px} px`, {
        x: (step - 12) / 2,
        y: 36,
        fill: onPrimaryContainer.hex,
        'text-anchor': 'middle',
      }),
    ]),
  );
  const samples = (['headlineLarge', 'bodyLarge'] as const).map((name) => {
    const { typeface, size, lineHeight, weight } = typography.styles[name];
    const family = namedFamily(typography[typeface]) ?? 'System font';
    const sample = text(clipped(`${family}, ${size} on ${lineHeight} px`, STRIP.width / size), {
      y: STRIP.height / 2 + size * 0.35,
      'font-family': cssFontStack(typography[typeface].stack),
      'font-size': size,
      'font-weight': weight,
    });
    return namedRow(sentenceCase(name), sample);
  });
  return [namedRow('Corners', corners, 64), ...samples];
}

const OPTIONS = { contrastLevels: CONTRAST_LEVELS };
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { contrastLevels }: Options): ExportedFile[] {
  const title = themeTitle(theme.settings);
  const seed = text(`Seed ${theme.settings.primary}`, { y: 13, 'font-size': 13, fill: MUTED });
  const section = (name: string, rows: Part[]) =>
    rows.length > 0 ? [stacked([heading(name), ...rows], 8)] : [];
  const levels = levelsOf(contrastLevels).map((level) => schemePair(theme, level));
  const sheet = stacked(
    [
      stacked([heading(title, 32), { height: 13, lines: seed }], 4),
      ...levels.slice(0, 1),
      ...section('Palettes', paletteRows(theme)),
      ...section('Gradients', gradientRows(theme)),
      ...section('Shape and type', shapeAndTypeRows(theme)),
      ...levels.slice(1),
    ],
    36,
  );
  const size = { width: WIDTH + 2 * MARGIN, height: Math.ceil(sheet.height) + 2 * MARGIN };
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    fill: INK,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'font-size': LABEL_SIZE,
  };
  const content = textFile([
    container('svg', root, [
      settingsComment(theme, 'xml'),
      text(title, {}, 'title'),
      shape('rect', { ...size, fill: '#ffffff' }),
      moved(MARGIN, MARGIN, sheet.lines),
    ]),
  ]);
  return [{ name: `${fileStem(theme.settings)}.svg`, content }];
}

export const svgFormat = defineFormat({
  label: 'Swatch sheet',
  group: 'Swatches',
  usage: [
    'Drop the SVG into a design tool: every swatch and label stays editable.',
    'For slides and chat, the app also saves the sheet as a PNG.',
  ],
  options: OPTIONS,
  write,
});
