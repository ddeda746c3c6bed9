import { readLink } from '../../theme/settings/link.ts';

/** Between them they use every family of style, and most of the settings. */
export const STARTERS = [
  'name=Harbour&primary=002949&exact=1&secondary=2b8a9d&tertiary=f2643d&style=flex-vivid&radius=6&headingFont=Source+Serif+4',
  'name=Taxi&primary=ffcd17&exact=1&strongText=1&secondary=1f1f1f&exactSecondary=1&tertiary=0a5cd6&neutral=808080&radius=4&headingFont=Space+Grotesk',
  'name=Fern&primary=3f7d4e&style=flex-soft&tertiary=c08a3e&neutral=8a8468&lightBlend=6&radius=16&headingFont=Fraunces',
  'name=Orchid&primary=a23be0&style=vibrant&spec=2025&radius=20&bodyFont=Nunito&headingFont=Nunito',
  'name=Ledger&primary=111111&exact=1&tertiary=0a7d55&exactTertiary=1&pureWhite=1&radius=2&density=-2',
  'name=Terracotta&primary=b5502f&style=content&tertiary=5f7f6b&headingFont=Source+Serif+4&radius=8',
  'name=Sorbet&primary=ff5c8a&secondary=ffa63d&tertiary=2cc7b0&style=flex-candy-pop&radius=24&headingFont=Nunito&bodyFont=Nunito',
  'name=Signal&primary=oklch%280.62+0.26+264%29&style=oklch&gamut=p3&exact=1&tertiaryRotation=100&secondaryFactor=0.5&trueBlack=1&radius=10',
  'name=Lagoon&primary=00a39a&style=expressive&spec=2025&appBar=container',
  'name=Civic&primary=0b4fb3&style=flex-ultra-contrast&modifiers=bw-on-accents,bw-on-surfaces&radius=0&typeScale=1.1&appBar=primary',
  'name=Fog&primary=5b7083&style=neutral&radius=10&density=-1',
  'name=Plum+wine&primary=7a1f4b&exact=1&style=flex-one-hue&lightBlend=10&lightBlendMode=high-page&darkBlend=14&headingFont=Fraunces',
].map((link) => readLink(link).settings);
