import { EXPORT_FORMATS, FORMATS, type ExportFormat } from '../../../export/catalog.ts';

/** What only one format's files contain. The first that matches counts. */
const SIGNS: [format: ExportFormat, sign: RegExp][] = [
  ['android', /<resources>/],
  ['gpl', /^GIMP Palette/],
  ['flutter', /^import ['"]package:/m],
  ['compose', /^import androidx\./m],
  ['material-json', /"coreColors"/],
  ['tokens-studio', /"\$themes"/],
  ['figma', /"com\.figma\./],
  ['dtcg', /"\$value"/],
  ['mui', /\bcolorSchemes["']?:/],
  ['bootstrap', /--bs-body-bg:/],
  ['daisyui', /--color-base-100:/],
  ['shadcn', /--muted-foreground[:)]|"cssVars"/],
  ['angular-material', /--mat-sys-primary:/],
  ['radix-themes', /\.radix-themes/],
  ['scss', /^\$schemes:/m],
  ['tailwind', /@theme|module\.exports/],
];

/** The formats that a text may be in. Writing every export to find out would take a second. */
export function possibleFormats(text: string): ExportFormat[] {
  const [signed] = SIGNS.find(([, sign]) => sign.test(text)) ?? [];
  if (signed) return [signed];
  // Tailwind 3's style sheet is plain CSS too.
  if (/-sys-color-/.test(text)) return ['css', 'tailwind'];
  const unsigned = EXPORT_FORMATS.filter((id) => !SIGNS.some(([format]) => format === id));
  return unsigned.filter((id) => id !== 'css' && FORMATS[id].group !== 'Swatches');
}
