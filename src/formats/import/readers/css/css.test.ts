import { expect, test } from 'vitest';
import { importNamed, importOne } from '../../../../testing/importing.ts';

test('var() is resolved in its own rule first, with fallbacks, and across files', () => {
  const { hexes } = importNamed({
    a: `:root { --ink: var(--black); --text: var(--ink); --link: var(--none, rgb(0 0 255)) }
        .dark { --ink: #fff; --text: var(--ink) }`,
    b: ':root { --black: #000 }',
  });
  expect(hexes).toMatchObject({ text: '#000000', link: '#0000ff', 'text (.dark)': '#ffffff' });
});

test('bare channels are read by their kind, and numbers are not colours', () => {
  const { values, reasons } = importOne(`:root {
    --hsl: 0 100% 50%; --veil: 0 0% 0% / 10%; --rgb: 0, 128, 255; --used: hsl(var(--hsl));
    --weight: 700; --unsure: 0.6 0.2 250; --shadow: rgb(0 0 0) 0 1px;
  }`);
  expect(values).toEqual({
    hsl: 'hsl(0 100% 50%)',
    veil: 'hsl(0 0% 0% / 10%)',
    rgb: 'rgb(0, 128, 255)',
    used: 'hsl(0 100% 50%)',
  });
  expect(Object.keys(reasons)).toEqual(['weight', 'unsure', 'shadow']);
});

test('what cannot be resolved is named', () => {
  const { reasons } = importOne(`:root {
    --ok: red; --ok: blue; --a: var(--b); --b: var(--a); --c: var(--gone);
    --mix: color-mix(in oklab, currentcolor, blue);
  }`);
  expect(reasons).toMatchObject({
    ok: expect.stringContaining('declared twice'),
    a: 'The aliases are circular: --a → --b → --a.',
    c: 'It refers to “--gone”, which is missing.',
    mix: expect.stringContaining('computed by a page'),
  });
});

test('variables that double each other are stopped', () => {
  const rules = Array.from({ length: 60 }, (_, n) => `--v${n + 1}: var(--v${n}) var(--v${n});`);
  expect(importOne(`:root { --v0: red; ${rules.join('')} }`).reasons.v60).toMatch(/too long/);
});

test('a sheet with no variables gives the colours of its properties', () => {
  expect(importOne('a { color: #f00; top: 0 } b { color: blue }').hexes).toEqual({
    'color (a)': '#ff0000',
    'color (b)': '#0000ff',
  });
});

test('shadcn’s quiet backgrounds are not taken for brand colours', () => {
  const { settings, formats } = importOne(`:root {
    --primary: #7c3aed; --primary-foreground: #fff; --secondary: #f4f4f5; --accent: #f4f4f5;
    --muted-foreground: #71717a; --border: #e4e4e7; --destructive: #dc2626; --radius: 0.5rem;
    --font-sans: 'Geist Variable', sans-serif;
  } .dark { --primary: #a78bfa }`);
  expect(formats).toEqual(['shadcn/ui']);
  expect(settings).toMatchObject({
    primary: '#7c3aed',
    darkPrimary: '#a78bfa',
    exact: true,
    secondary: null,
    tertiary: null,
    neutral: '#71717a',
    error: '#dc2626',
    radius: 8,
    bodyFont: 'Geist',
  });
});

test('each variable’s channels have their own function, in a sheet that also uses oklch()', () => {
  const { values } = importOne(`:root {
    --primary-rgb: 11, 110, 153; --glow: 255 90 31; --blue: 0 0 255; --link: rgb(var(--blue));
    --hue: 0.6 0.1 200; --used: oklch(var(--hue)); --unused: 60% 0.1 20;
  }`);
  expect(values).toMatchObject({
    'primary-rgb': 'rgb(11, 110, 153)',
    glow: 'rgb(255 90 31)',
    blue: 'rgb(0 0 255)',
    hue: 'oklch(0.6 0.1 200)',
    unused: 'oklch(60% 0.1 20)',
  });
});
