import { capitalise } from '../../../../lib/casing.ts';
import type { Theme } from '../../../../theme/types.ts';

/** Xcode makes a Swift symbol of each asset's name, less a last word "Color". */
const symbolOf = (asset: string) => asset.replace(/Color$/, '').toLowerCase();

/** Each role's asset. The prefix keeps it from SwiftUI's own `primary` and `secondary`. */
export function roleAssets({ schemes }: Theme): Map<string, string> {
  const roles = Object.keys(schemes.light.roles);
  const assets = new Map(roles.map((role) => [role, `theme${capitalise(role)}`]));
  const isShortened = (asset: string) => asset.endsWith('Color');
  const taken = new Set([...assets.values()].filter((asset) => !isShortened(asset)).map(symbolOf));
  for (const [role, wanted] of assets) {
    if (!isShortened(wanted)) continue;
    let asset = wanted;
    while (taken.has(symbolOf(asset))) asset += 'Set';
    taken.add(symbolOf(asset));
    assets.set(role, asset);
  }
  return assets;
}
