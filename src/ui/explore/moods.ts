// What Shuffle draws from. Within a mood, any of its choices goes with any other. Each choice is
// spelled as in a link.
import { withDarkSeed, type PairedSeed } from '../../state/lent-dark-seeds.ts';

export interface Mood {
  colors: string[];
  /** `TINTED_PAGES` stands for pages in the brand's own hue. */
  page: string[];
  greys: string[];
  corners: string[];
  shadows: string[];
  fonts: string[];
}

export const TINTED_PAGES = 'tinted';

/** `primary`, `tertiary` and, if there is one, `secondary`. */
function palette(row: string): string {
  const [primary, tertiary, secondary = ''] = row.split(' ');
  return `primary=${primary}&tertiary=${tertiary}&secondary=${secondary}`;
}

const palettes = (...rows: string[]) => rows.map(palette);

/** A deep primary is murky on a dark page, so it comes with a pale one. */
const deepPalette = (primary: PairedSeed, tertiary: string) =>
  `${withDarkSeed('primary', primary)}&tertiary=${tertiary}`;

const fonts = (heading: string, body: string, weight: number, tracking: number) =>
  `headingFont=${heading}&bodyFont=${body}&headingWeight=${weight}&headingTracking=${tracking}`;

const PRODUCT: Mood = {
  // prettier-ignore
  colors: palettes(
    '4f46e5 0d9488', '1a5cff 7c3aed', '0a7f5f 2563eb', '6e3ff3 db2777', '0b6bcb e8590c',
    '0e7490 6d4aff', '18181b 2563eb', '14326e 0ea5a4', 'cf3d08 1d4ed8', 'c2186b 5b3df5',
    '15803d 0e7490', '3d3ab8 e5732a', '007a78 c2410c', '8b2fc9 0284c7',
  ),
  page: [
    '',
    'lightPage=f8fafc&darkPage=0b1220',
    'lightPage=fafafa&darkPage=09090b',
    'darkPage=15171c',
  ],
  greys: ['greyTint=cool', 'greyTint=pure', 'greyTint=brand'],
  corners: ['radius=6', 'radius=8', 'radius=10', 'radius=12', 'radius=14'],
  shadows: [
    'shadows=soft',
    'shadows=crisp',
    'shadows=crisp&cards=raised',
    'shadows=crisp&cards=filled',
  ],
  fonts: [
    fonts('Inter', 'Inter', 600, -2),
    fonts('Geist', 'Geist', 600, -3),
    fonts('Plus Jakarta Sans', 'Inter', 700, -2),
    fonts('DM Sans', 'DM Sans', 600, -2.5),
    fonts('Outfit', 'Inter', 500, -1),
    fonts('Space Grotesk', 'Geist', 600, -2.5),
  ],
};

const EDITORIAL: Mood = {
  colors: [
    deepPalette('b4451f', '2f6f62'),
    deepPalette('1f5c45', 'b8642b'),
    deepPalette('1d3f8f', 'c2512f'),
    deepPalette('7a2a5a', '2b6f77'),
    deepPalette('26221e', 'b4451f'),
    deepPalette('0f5c66', 'c46a1f'),
    deepPalette('9a4a12', '2f5d8a'),
    deepPalette('4b3a8f', 'b5532f'),
    deepPalette('3d6b35', '8a3f6b'),
    deepPalette('2c5282', 'a8553a'),
  ],
  page: [
    'lightPage=fbf7ee&darkPage=1a1713',
    'lightPage=faf9f5&darkPage=1b1a18',
    'lightPage=f6f1e7&darkPage=171412',
    'lightPage=fffdf8&darkPage=121110',
  ],
  greys: ['greyTint=warm', 'greyTint=brand'],
  corners: ['radius=0', 'radius=3', 'radius=6', 'radius=9'],
  shadows: [
    'shadows=none',
    'shadows=crisp&shadowStrength=0.7',
    'shadows=soft&cards=raised',
    'shadows=none&cards=filled',
  ],
  fonts: [
    fonts('Fraunces', 'Inter', 500, -1.5),
    fonts('Playfair Display', 'DM Sans', 600, -0.5),
    fonts('Source Serif 4', 'Inter', 600, -1.5),
    fonts('Source Serif 4', 'Source Serif 4', 600, -1),
    fonts('Fraunces', 'DM Sans', 600, -2),
  ],
};

const PLAYFUL: Mood = {
  // prettier-ignore
  colors: palettes(
    'd9166c 7048e8', '7c4dff ff8a3d', 'ff7a45 5b4bdb', '12b5a0 7950f2', '1c6ff2 f0569b',
    'b197fc 20a58a', 'ff8fb1 4263eb', '3ecf6e 5f3dc4', '38bdf8 e0488f', 'b02fd6 0ca6b8',
  ).map((choice) => `${choice}&components=navigation:primary`),
  page: ['', TINTED_PAGES, TINTED_PAGES],
  greys: ['greyTint=brand', 'greyTint=pure'],
  corners: [
    'radius=16',
    'radius=20',
    'radius=24',
    'radius=16&corners=material&radii=field:12,menu:12',
  ],
  shadows: [
    'shadows=soft&shadowTint=1&cards=raised&shadowStrength=1.4',
    'shadows=deep&shadowTint=1&cards=raised',
    'shadows=soft&shadowTint=1&cards=filled',
    'shadows=soft&borderWidth=1.5',
  ],
  fonts: [
    fonts('Nunito', 'Nunito', 800, -1),
    fonts('Outfit', 'Outfit', 600, -1),
    fonts('Bricolage Grotesque', 'DM Sans', 700, -2.5),
    fonts('Plus Jakarta Sans', 'Plus Jakarta Sans', 800, -2.5),
    fonts('Fraunces', 'Nunito', 700, -1.5),
  ],
};

const BOLD: Mood = {
  // prettier-ignore
  colors: palettes(
    'ffd60a 1a46e5 111111', 'c6f432 6d28d9 111111', 'ff5a1f 1d4ed8 111111', '0000ee e6007a',
    '000000 ff4f00', '00d9a3 5b21b6 111111', '22d3ee c026d3 111111', 'ff5fa2 1a1ae0 111111',
    '5200ff 00a37a',
  ),
  page: ['darkPage=000000', 'lightPage=f5f5f4&darkPage=0a0a0a', 'darkPage=101010'],
  greys: ['greyTint=pure', 'greyTint=cool'],
  corners: ['radius=0', 'radius=2', 'radius=4'],
  shadows: [
    'shadows=none&borderWidth=2',
    'shadows=crisp&borderWidth=1.5&shadowStrength=1.5',
    'shadows=none',
    'shadows=none&cards=filled',
  ],
  fonts: [
    fonts('Space Grotesk', 'Space Grotesk', 700, -3),
    fonts('Bricolage Grotesque', 'Inter', 800, -3),
    fonts('Geist', 'Geist', 800, -4),
    `${fonts('JetBrains Mono', 'Geist', 700, -4)}&monoFont=JetBrains Mono`,
  ],
};

export const MOODS = [PRODUCT, EDITORIAL, PLAYFUL, BOLD];
