// Small files in the shape of real ones that are easy to misread.

export const MISREAD = {
  'Color.kt': `val primaryLight = Color(0xFF0B6E99)
val secondaryLight = Color(0xFF4F616E)
val primaryDark = Color(0xFF8CCDFB)`,
  'argb.txt': `primary #FF0B6E99
secondary #FFE8590C`,
  'brands.tokens-studio.json': `{ "$metadata": { "tokenSetOrder": ["house", "partner", "light"] },
  "$themes": [ { "name": "House", "group": "Brand", "selectedTokenSets": { "house": "enabled" } }, { "name": "Partner", "group": "Brand", "selectedTokenSets": { "partner": "enabled" } }, { "name": "Light", "group": "Mode", "selectedTokenSets": { "light": "enabled" } } ],
  "house": { "base": { "value": "#c8102e", "type": "color" } },
  "partner": { "base": { "value": "#3050b0", "type": "color" } },
  "light": { "primary": { "value": "{base}", "type": "color" } } }`,
  'colorset.json': `{ "colors": [ { "idiom": "universal", "color": { "color-space": "srgb", "components": { "red": "0x0B", "green": "0x6E", "blue": "0x99", "alpha": "1.000" } } } ], "info": { "author": "xcode", "version": 1 } }`,
  'daisy-content.css': `@plugin "daisyui/theme" {
  name: "bakery";
  color-scheme: light;
  --color-base-100: #fffaf5;
  --color-primary: #12a594;
  --color-primary-content: #ffffff;
  --color-secondary: #f9c6e0;
  --color-secondary-content: #a1004a;
  --color-accent: #ffd3a1;
  --color-accent-content: #9c2f00;
  --radius-field: 1rem;
}`,
  'daisy-two-themes.css': `@import "tailwindcss";
@plugin "daisyui/theme" {
  name: "day";
  default: true;
  color-scheme: light;
  --color-base-100: #ffffff;
  --color-primary: #0b6e99;
}
@plugin "daisyui/theme" {
  name: "night";
  prefersdark: true;
  color-scheme: dark;
  --color-base-100: #111418;
  --color-primary: #ffb454;
}`,
  'editor-theme.json': `{ "name": "Harbour", "type": "dark", "colors": { "editor.background": "#101820", "button.background": "#0b6e99" } }`,
  'figma-plugin.json': `{ "id": "VariableCollectionId:1:1", "name": "Colours", "modes": { "1:0": "Light", "1:1": "Dark" },
  "variables": [
   { "id": "VariableID:1:3", "name": "alert", "type": "COLOR", "valuesByMode": { "1:0": { "r": 1, "g": 0, "b": 0.2, "a": 1 }, "1:1": { "r": 1, "g": 0.4, "b": 0.4, "a": 1 } } },
   { "id": "VariableID:1:2", "name": "brand/primary", "type": "COLOR", "valuesByMode": { "1:0": { "r": 0.04, "g": 0.43, "b": 0.6, "a": 1 }, "1:1": { "r": 0.5, "g": 0.8, "b": 1, "a": 1 } } } ] }`,
  'mui-theme.js': `export default createTheme({
  palette: {
    secondary: { main: '#e8590c' },
    primary: { main: '#0b6e99' },
  },
});`,
  'name-value-array.json': `[ { "name": "alert", "value": "#ff0044" }, { "name": "primary", "value": "#0b6e99" } ]`,
  'registry.json': `{ "name": "harbour", "items": [ { "name": "day", "type": "registry:theme", "cssVars": { "light": { "primary": "#0b6e99", "background": "#ffffff" } } } ] }`,
  'sass-alias.scss': `$blue:    #1b2f45 !default;
$indigo:  #5b21e8 !default;
$primary: $blue !default;`,
  'sass-comment.scss': `// old brand was #ff0044
// $primary: #ff0044;
$primary: #0b6e99;`,
  'scale.css': `@theme { --color-primary-400: oklch(0.72 0.2 350); --color-primary-500: oklch(0.66 0.22 354); --color-primary-600: oklch(0.59 0.24 0); }`,
  'sets.json': `{ "accent-color": { "sets": { "light": { "value": "#2456f0" }, "dark": { "value": "#6a8dff" }, "wireframe": { "value": "#5c7cc4" } } },
  "negative-color": { "sets": { "light": { "value": "#d7281e" }, "dark": { "value": "#ff6a5c" }, "wireframe": { "value": "#5c7cc4" } } } }`,
  'shadcn-cream.css': `:root { --radius: 0.5rem; --background: #f6efe0; --foreground: #3b2f22; --card: #fffaf0; --card-foreground: #3b2f22; --popover: #fffaf0; --popover-foreground: #3b2f22;
 --primary: #2f6f4f; --primary-foreground: #ffffff; --secondary: #e8a33d; --secondary-foreground: #2a1c05; --muted: #ebe2cd; --muted-foreground: #6b5d48; --accent: #c8553d; --accent-foreground: #ffffff;
 --destructive: #c1121f; --border: #d9cdb2; --input: #d9cdb2; --ring: #2f6f4f; --chart-1: #2f6f4f; --chart-2: #e8a33d; }
.dark { --background: #24283b; --foreground: #e6e9f5; --card: #2e334d; --primary: #6fcf97; --primary-foreground: #0b2416; --secondary: #e8a33d; --accent: #c8553d; --destructive: #ef4444; --border: #3d4466; }`,
  'tailwind.config.js': `module.exports = {
  theme: { extend: { colors: {
    brand: { 100: '#d6ecf5', 500: '#0b6e99' },
    flame: '#e8590c',
  } } },
};`,
  'text-primary.css': `:root { --accent: #e8590c; --bg-primary: #ffffff; --bg-secondary: #f4f4f5; --text-primary: #18181b; --text-secondary: #52525b; }`,
  'text-primary.json': `{ "blue": { "500": { "$type": "color", "$value": "#2f6fed" } },
  "button": { "background": { "$type": "color", "$value": "{blue.500}" } },
  "text": { "primary": { "$type": "color", "$value": "#ffffff" } } }`,
  'twelve-steps.css': `:root { --blue-1:#fdfdfe; --blue-2:#f7f9ff; --blue-3:#edf2fe; --blue-4:#dfeaff; --blue-5:#d0dfff; --blue-6:#bdd1ff; --blue-7:#a6bff9; --blue-8:#87a5ef; --blue-9:#3d63dd; --blue-10:#3657c3; --blue-11:#395bc7; --blue-12:#1d2e5c; }`,
  'two-brands.css': `:root { --primary: #0b6e99; --secondary: #3f8f6b; }
[data-theme="party"] { --primary: #ff00c8; --secondary: #7a2cff; }`,
};
