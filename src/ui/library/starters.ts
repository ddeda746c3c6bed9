import { withDarkSeed } from '../../state/lent-dark-seeds.ts';
import { readLook } from '../explore/parts.ts';

/** Each is spelled as in a link, as changes to a new theme. Neighbours are meant to differ. */
const LOOKS = {
  Orbit:
    'primary=5652e0&tertiary=0d9aa8&greyTint=cool&darkPage=0c0d12&radius=8&density=-1&shadows=crisp&headingTracking=-2.5',
  Gazette:
    'primary=221d18&tertiary=b8401f&lightPage=faf5e9&darkPage=1a1713&greyTint=warm&radius=0&shadows=none&headingFont=Playfair+Display&bodyFont=Source+Serif+4&headingWeight=700&headingTracking=-0.5&typeScale=1.05',
  Taxi: 'primary=ffcd17&secondary=1a1a1a&tertiary=0a5cd6&greyTint=pure&darkPage=121212&radius=6&cards=filled&shadows=crisp&headingFont=Space+Grotesk&headingWeight=700&headingTracking=-3',
  Harbour: `${withDarkSeed('primary', '002949')}&tertiary=0e9f8e&lightPage=f6f9fc&darkPage=08182e&greyTint=cool&radius=10&cards=raised&shadowTint=1&headingFont=Plus+Jakarta+Sans&headingWeight=700`,
  Sorbet:
    'primary=ff9ebb&secondary=c9b2ff&tertiary=2bb5a0&lightPage=fff7f8&darkPage=24151d&radius=24&cards=raised&shadowTint=1&shadowStrength=1.3&headingFont=Nunito&bodyFont=Nunito&headingWeight=800&headingTracking=-1',
  Terminal: `${withDarkSeed('primary', '0a7d33')}&${withDarkSeed('tertiary', '0e7490')}&lightPage=f4f7f2&darkPage=040a06&components=navigation:primary&radius=0&density=-1&shadows=none&headingFont=JetBrains+Mono&bodyFont=JetBrains+Mono&monoFont=JetBrains+Mono&headingWeight=700&headingTracking=-3&typeScale=0.92`,
  Terracotta:
    'primary=b9532e&tertiary=3f7468&lightPage=faf7f2&darkPage=201b18&greyTint=warm&radius=12&cards=filled&shadowStrength=0.7&headingFont=Source+Serif+4&bodyFont=DM+Sans&headingWeight=500&headingTracking=-1.5',
  Concrete: `${withDarkSeed('primary', '0000ee')}&secondary=000000&tertiary=e6007a&lightPage=efefef&darkPage=000000&greyTint=pure&radius=0&borderWidth=2&shadows=none&lightPins=outlineVariant:000000,outline:000000&darkPins=outlineVariant:d4d4d4,outline:ffffff&headingFont=Bricolage+Grotesque&bodyFont=Space+Grotesk&headingWeight=800&headingTracking=-3`,
  Fern: `${withDarkSeed('primary', '2f6b45')}&tertiary=b9702a&lightPage=f5f7ef&darkPage=111c15&radius=16&cards=raised&headingFont=Fraunces&bodyFont=DM+Sans&headingTracking=-1.5`,
  Ledger:
    'primary=111111&tertiary=0a66e0&greyTint=pure&darkPage=000000&radius=6&density=-1&shadows=crisp&headingFont=Geist&bodyFont=Geist&monoFont=JetBrains+Mono&headingTracking=-4',
  Tangerine:
    'primary=ff6a00&tertiary=3b3bd1&greyTint=warm&darkPage=171311&components=navigation:primary&radius=14&shadows=deep&shadowStrength=0.7&cards=raised&headingFont=Outfit&bodyFont=Outfit&headingTracking=-1',
  Lavender:
    'primary=b9a2fb&tertiary=e0609f&lightPage=f9f7ff&darkPage=171428&components=navigation:primary&radius=18&corners=material&radii=field:12,menu:12&cards=filled&shadowTint=1&headingFont=DM+Sans&bodyFont=DM+Sans&headingWeight=500&headingTracking=-3',
  Volt: 'primary=c8f532&secondary=14170d&tertiary=6d3df5&lightPage=f6f6f3&darkPage=0b0c0a&greyTint=pure&radius=14&corners=material&radii=field:10,menu:10&cards=raised&shadows=crisp&headingFont=Bricolage+Grotesque&bodyFont=Geist&headingWeight=700&headingTracking=-3',
  Claret: `${withDarkSeed('primary', '7a1f4b')}&tertiary=a8742a&lightPage=fcf7f5&darkPage=1f0f17&components=navigation:primary&radius=4&shadowTint=1&headingFont=Playfair+Display&bodyFont=DM+Sans&headingWeight=500&headingTracking=0`,
  Lagoon: `${withDarkSeed('primary', '007f7a')}&tertiary=f0704a&lightPage=f3fbfa&darkPage=04222a&components=navigation:primary&radius=20&cards=raised&shadows=deep&shadowTint=1&shadowStrength=0.6&headingFont=Plus+Jakarta+Sans&bodyFont=Plus+Jakarta+Sans&headingWeight=700`,
  Poster:
    'primary=e10600&secondary=111111&tertiary=1446c8&greyTint=pure&darkPage=0d0d0d&radius=0&cards=filled&shadows=none&headingWeight=800&headingTracking=-4.5',
  Arcade: `${withDarkSeed('primary', 'c01ad6')}&${withDarkSeed('tertiary', '0891b2')}&lightPage=fcf8ff&darkPage=140a2e&components=navigation:primary&radius=10&borderWidth=1.5&shadows=deep&shadowTint=1&headingFont=Space+Grotesk&bodyFont=Space+Grotesk&monoFont=JetBrains+Mono&headingWeight=700`,
  Civic:
    'primary=0b4fb3&tertiary=00703c&greyTint=pure&radius=2&borderWidth=2&shadows=none&density=1&components=navigation:primary&headingFont=Roboto&bodyFont=Roboto&headingWeight=700&headingTracking=0&typeScale=1.08',
  Espresso: `${withDarkSeed('primary', '5b3a26')}&tertiary=c2692c&lightPage=f3eadd&darkPage=1c130d&radius=10&cards=raised&shadowTint=1&headingFont=Fraunces&bodyFont=Nunito&headingWeight=700`,
  Glacier: `${withDarkSeed('primary', '3f6489')}&tertiary=94699a&lightPage=eef2f7&darkPage=242b38&greyTint=cool&radius=8&cards=raised&shadows=crisp&shadowStrength=0.7&headingFont=Outfit&headingWeight=400&headingTracking=0`,
  Gilt: `${withDarkSeed('primary', '85621a')}&secondary=1c1a16&tertiary=1f5c55&lightPage=fffdf8&darkPage=0c0b09&greyTint=warm&radius=0&spacing=4.5&shadows=none&headingFont=Fraunces&bodyFont=Outfit&headingWeight=300&headingTracking=0`,
  Sky: 'primary=5cc8ff&tertiary=ff7aa8&secondary=12304a&darkPage=0d1826&greyTint=cool&radius=16&borderWidth=2&shadows=crisp&headingFont=Nunito&bodyFont=Nunito&headingWeight=900&headingTracking=-1.5',
  Orchid:
    'primary=7d4fd1&style=tonal-spot&radius=16&corners=material&cards=filled&shadows=material&headingFont=Roboto&bodyFont=Roboto&headingWeight=500&headingTracking=0&bodyTracking=open',
  Meadow:
    'primary=4c8a3c&style=flex-soft&corners=material&cards=filled&shadows=material&headingFont=Roboto&bodyFont=Roboto&headingWeight=400&headingTracking=0&bodyTracking=open',
};

export const STARTERS = Object.entries(LOOKS).map(([name, look]) => ({ ...readLook(look), name }));
