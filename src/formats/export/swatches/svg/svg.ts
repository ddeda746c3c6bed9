import { fileStem, themeTitle } from '../../../../theme/lookup.ts';
import { MODES, schemeId, type Level } from '../../../../theme/roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { CONTRAST_LEVELS } from '../../options/shared.ts';
import type { OptionValues } from '../../options/spec.ts';
import { levelsOf } from '../../writing/contents.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { textFile } from '../../writing/text.ts';
import { gradientRows, paletteRows } from './color-rows.ts';
import { clipped, container, moved, shape, stacked, text, type Part } from './parts.ts';
import { WIDTH } from './rows.ts';
import { LABEL_SIZE, schemePanel } from './scheme.ts';
import { tokenRows } from './token-rows.ts';

const MARGIN = 48;
const GUTTER = 24;
const INK = '#1a1a1a';
const MUTED = '#616161';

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
      ...section('Shape and type', tokenRows(theme)),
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
