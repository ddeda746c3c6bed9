import { importFiles, proposedSettings } from '../formats/import/import-files.ts';

const asContent = (content) =>
  typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content);

/** Imports files given as `{ name: text, bytes or JSON value }`, with the results keyed by name. */
export function importNamed(files, theme) {
  const imported = importFiles(
    Object.entries(files).map(([name, content]) => ({ name, content: asContent(content) })),
    theme,
  );
  const keyed = (list, key) => Object.fromEntries(list.map((item) => [item.name, item[key]]));
  return {
    ...imported,
    hexes: keyed(imported.colors, 'hex'),
    values: keyed(imported.colors, 'value'),
    reasons: keyed(imported.skipped, 'reason'),
    themeNames: imported.themes.map(({ name }) => name),
    settings: proposedSettings(imported.proposal),
  };
}

export const importOne = (content, theme) => importNamed({ file: content }, theme);

export const colorToken = ($value, rest = {}) => ({ $type: 'color', $value, ...rest });
