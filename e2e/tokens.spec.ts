import { downloaded, expect, openApp, preview, test } from './support/app.ts';
import { openSection, settingsPanel } from './support/settings.ts';

const px = (value) => ({ value, unit: 'px' });

/** Each token: its control, its key in the link, a declaration of the CSS, and its DTCG value. */
const TOKENS = [
  {
    control: ['Shape and shadow', 'radio', 'Button shape: Like fields'],
    link: 'corners=even',
    css: '--md-comp-button-shape: 8px;',
    dtcg: ['shape.component.button.$value', px(8)],
  },
  {
    control: ['Shape and shadow', 'radio', 'Cards: Raised'],
    link: 'cards=raised',
    css: '--md-comp-card-shadow: var(--md-sys-elevation-level2);',
    dtcg: ['light.component.card.color.$value', '{light.color.surface-bright}'],
  },
  {
    control: ['Shape and shadow', 'radio', 'Border width: 2 px'],
    link: 'borderWidth=2',
    css: '--md-sys-border-width: 2px;',
    dtcg: ['border-width.$value', px(2)],
  },
  {
    control: ['Shape and shadow', 'radio', 'Shadows: Deep'],
    link: 'shadows=deep',
    css: ' 0 14px 24px -10px var(--md-sys-elevation-ambient-color),',
    dtcg: ['light.elevation.card.$value.2.blur', px(24)],
  },
  {
    control: ['Shape and shadow', 'slider', 'Shadow strength', '0.5'],
    link: 'shadowStrength=0.5',
    css: /--md-sys-elevation-ambient-color: rgb\([\d ]+ \/ 0\.13\);/,
    dtcg: ['dark.elevation.card.$value.2.color.alpha', 0.4],
  },
  {
    // The tint is the brand's hue at OKLCH lightness 0.38 and chroma 0.13, converted by colorjs.io.
    control: ['Shape and shadow', 'switch', 'Tint shadows with the brand'],
    link: 'shadowTint=1',
    css: '--md-sys-elevation-key-color: rgb(54 54 133 / 0.055);',
    dtcg: ['light.elevation.card.$value.0.color.hex', '#363685'],
  },
  {
    control: ['Spacing and components', 'slider', 'Spacing unit', '5'],
    link: 'spacing=5',
    css: '--md-sys-spacing-4: 1.25rem;',
    dtcg: ['spacing.4.$value', px(20)],
  },
  {
    control: ['Spacing and components', 'slider', 'Hover and press strength', '2'],
    link: 'stateStrength=2',
    css: '--md-sys-state-hover-state-layer-opacity: 0.16;',
    dtcg: ['state-opacity.hover.$value', 0.16],
  },
  {
    control: ['Type', 'radio', 'Heading weight: 700'],
    link: 'headingWeight=700',
    css: '--md-sys-typescale-headline-large-weight: 700;',
    dtcg: ['typography.headline-large.$value.fontWeight', 700],
  },
  {
    control: ['Type', 'slider', 'Heading letter spacing', '-5'],
    link: 'headingTracking=-5',
    css: '--md-sys-typescale-headline-large-tracking: -0.1rem;',
    dtcg: ['typography.headline-large.$value.letterSpacing', px(-1.6)],
  },
  {
    control: ['Type', 'radio', 'Normal'],
    link: 'bodyTracking=normal',
    css: '--md-sys-typescale-body-large-tracking: 0rem;',
    dtcg: ['typography.body-large.$value.letterSpacing', px(0)],
  },
  {
    control: ['Type', 'button', 'Code: System mono', 'JetBrains Mono'],
    link: /monoFont=JetBrains(?:\+|%20)Mono/,
    css: '--md-ref-typeface-mono: "JetBrains Mono", ui-monospace,',
    dtcg: ['font.mono.$value.0', 'JetBrains Mono'],
  },
];

async function work(page, [section, role, name, value]) {
  await openSection(page, section);
  const control = settingsPanel(page).getByRole(role, { name, exact: true });
  await (role === 'slider' ? control.fill(value) : control.click());
  if (role === 'button') await page.getByRole('button', { name: value, exact: true }).click();
}

async function exported(page, format, saveButton) {
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByRole('radio', { name: format, exact: true }).check();
  const save = dialog.getByRole('button', { name: saveButton, exact: true });
  return String((await downloaded(page, () => save.click())).bytes);
}

test('each token goes from its control to the preview, the link, the CSS and DTCG', async ({
  page,
}) => {
  await openApp(page, 'style=brand&primary=635bff');
  for (const { control } of TOKENS) await work(page, control);

  const app = preview(page);
  const heading = app.getByRole('heading', { name: 'Overview' });
  const card = app.getByRole('heading', { name: 'Request a payment' }).locator('../..');
  await expect(app.getByText('#2048')).toHaveCSS('font-family', /^"JetBrains Mono"/);
  await expect(app.getByRole('button', { name: 'New invoice' })).toHaveCSS('border-radius', '8px');
  await expect(card).toHaveCSS('border-top-width', '2px');
  await expect(card).toHaveCSS('box-shadow', /rgba\(54, 54, 133, 0\.13\) 0px 14px 24px -10px/);
  await expect(card).toHaveCSS('row-gap', '10px');
  await expect(card).toHaveCSS('letter-spacing', 'normal');
  await expect(app.getByText('30D')).toHaveCSS('background-color', /0\.16\)$/);
  await expect(heading).toHaveCSS('font-weight', '700');
  const spacing = await heading.evaluate((element) => {
    const { letterSpacing, fontSize } = getComputedStyle(element);
    return Number.parseFloat(letterSpacing) / Number.parseFloat(fontSize);
  });
  expect(spacing).toBeCloseTo(-0.05, 3);

  for (const { link } of TOKENS) await expect.poll(() => page.url()).toMatch(new RegExp(link));

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const stylesheet = await exported(page, 'CSS', 'Download');
  const tokens = JSON.parse(await exported(page, 'DTCG tokens', 'Save this file only'));
  for (const { css, dtcg } of TOKENS) {
    expect.soft(stylesheet).toMatch(css);
    expect.soft(tokens).toHaveProperty(...dtcg);
  }
});
