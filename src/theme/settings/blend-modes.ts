export interface BlendMode {
  label: string;
  /** How many times the blend level each kind of role takes. */
  surfaces: number;
  inverse: number;
  page: number;
  dialogTint: 'primary' | 'tertiary';
}

const mode = (
  label: string,
  [surfaces, inverse, page]: [number, number, number],
  dialogTint: BlendMode['dialogTint'] = 'primary',
): BlendMode => ({ label, surfaces, inverse, page, dialogTint });

/** The surface modes of FlexColorScheme 8.4.0 by Mike Rydstrom, equal ones merged. */
export const BLEND_MODES = {
  level: mode('Even', [1, 1, 1]),
  'high-background': mode('Strongest surfaces, faint page', [2, 1, 0.5]),
  'high-surface': mode('Strong surfaces, faint page', [1.5, 1.5, 0.5]),
  'low-page': mode('Faint page', [1, 1, 0.5]),
  'low-page-tertiary-dialog': mode('Faint page, tertiary dialogs', [1, 1, 0.5], 'tertiary'),
  'high-page': mode('Strong page', [1, 1, 3]),
  'high-page-low-surface': mode('Strong page, faint surfaces', [0.5, 0.5, 3]),
  'high-page-tertiary-dialog': mode('Strong page, tertiary dialogs', [0.5, 0.5, 3], 'tertiary'),
};
