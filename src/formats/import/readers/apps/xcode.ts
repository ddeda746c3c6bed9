import { SCHEMES, schemeId } from '../../../../theme/roles.ts';
import { messageOf } from '../../../../lib/messages.ts';
import type { Findings } from '../../findings.ts';
import { dig, itemsOf, textOf } from '../../json.ts';
import { cssFromObject } from '../tokens/color-object.ts';

/** Any `Contents.json` of an asset catalogue. Those of folders and images have no colours. */
export const isAssetCatalogFile = (json: unknown): boolean =>
  dig(json, 'colors', '0', 'idiom') !== undefined ||
  textOf(dig(json, 'info', 'author'))?.toLowerCase() === 'xcode';

/** Xcode writes `0x66`, `102` or `0.400`. Only a decimal point makes it a fraction. */
function channelOf(value: unknown): number {
  const text = String(value).trim();
  const isFraction = text.includes('.') || (typeof value === 'number' && value <= 1);
  return Number(text) / (isFraction ? 1 : 255);
}

function cssOf(color: unknown): string {
  const component = (name: string) => dig(color, 'components', name);
  const space = textOf(dig(color, 'color-space'))?.toLowerCase() ?? 'srgb';
  const reference = textOf(dig(color, 'reference'));
  if (reference)
    throw new Error('It is one of the system’s colours, whose value is not in the file.');
  const other = space.includes('linear') ? 'srgb-linear' : 'srgb';
  return cssFromObject({
    colorSpace: space === 'display-p3' ? space : other,
    components: ['red', 'green', 'blue'].map((name) =>
      channelOf(component(name) ?? component('white')),
    ),
    alpha: component('alpha'),
  });
}

/** A colour set has no name in it: that is the name of its folder. */
export function readColorSet(file: string, json: unknown, findings: Findings): void {
  const name = /([^/]{1,200})\.colorset\/[^/]*$/i.exec(file)?.[1] ?? 'Colour';
  for (const entry of itemsOf(dig(json, 'colors'))) {
    findings.count(1);
    const color = dig(entry, 'color');
    if (color === undefined) continue;
    const looks = itemsOf(dig(entry, 'appearances')).map((look) =>
      textOf(dig(look, 'value'))?.toLowerCase(),
    );
    const scheme = schemeId(
      looks.includes('dark') ? 'dark' : 'light',
      looks.includes('high') ? 'high' : 'standard',
    );
    const place = { file, scheme, group: scheme === 'light' ? '' : SCHEMES[scheme].label };
    try {
      findings.addColor(place, name, cssOf(color));
    } catch (error) {
      findings.addMisspelt(place, name, messageOf(error));
    }
  }
  findings.formats.add('Xcode colour set');
}
