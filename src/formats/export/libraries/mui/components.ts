// Overrides as plain data. They read the palette through its CSS variables, so they serve both modes.
import { STATUSES } from '../../../../theme/roles.ts';
import { CARD_STYLES } from '../../../../theme/tokens/components.ts';
import type { Theme } from '../../../../theme/types.ts';
import type { ScriptObject } from '../../writing/script.ts';
import { isLostOnPage } from '../tokens.ts';
import { shadowLevel } from './layout.ts';
import { familiesOf } from './table.ts';

const palette = (path: string) => `var(--mui-palette-${path.replace('.', '-')})`;

const root = (style: ScriptObject, more = {}) => ({ styleOverrides: { root: style, ...more } });

const text = (key: string) => ({ color: palette(`${key}.text`) });
const mark = (key: string) => palette(`${key}.mark`);

/** MUI paints `main` as text and as thin marks too. These send it to `text` and `mark` there. */
function readableColors(theme: Theme) {
  const byColor = (style: (key: string) => ScriptObject, props = {}) => ({
    variants: familiesOf(theme).map(([color]) => ({
      props: { color, ...props },
      style: style(color),
    })),
  });
  const checked = byColor((key) => ({
    '&:is(.Mui-checked, .MuiCheckbox-indeterminate):not(.Mui-disabled)': { color: mark(key) },
  }));
  const selected = (key: string) => ({ '&.Mui-selected': text(key) });
  const invalid = { '&.Mui-error': text('error') };
  const byBrand = (prop: string, style: (key: string) => ScriptObject) =>
    ['primary', 'secondary'].map((key) => ({ props: { [prop]: key }, style: style(key) }));
  return {
    button: byColor((key) => ({
      '--variant-textColor': palette(`${key}.text`),
      '--variant-outlinedColor': palette(`${key}.text`),
      '--variant-outlinedBorder': mark(key),
      ...(key === 'primary' &&
        isLostOnPage(theme) && {
          '&.MuiButton-contained:not(.Mui-disabled)': { boxShadow: `inset 0 0 0 1px ${mark(key)}` },
        }),
    })),
    chip: byColor((key) => ({ ...text(key), borderColor: mark(key) }), { variant: 'outlined' }),
    field: byColor((key) => ({
      '&.Mui-focused:not(.Mui-error) .MuiOutlinedInput-notchedOutline': { borderColor: mark(key) },
    })),
    others: {
      MuiTypography: root(byColor(text)),
      MuiLink: root({ textDecorationColor: 'color-mix(in srgb, currentColor 40%, transparent)' }),
      MuiIconButton: root(byColor(text)),
      MuiSvgIcon: root(byColor((key) => ({ color: mark(key) }))),
      MuiCheckbox: root(checked),
      MuiRadio: root(checked),
      MuiToggleButton: root(byColor(selected)),
      MuiPaginationItem: root(byColor(selected, { variant: 'outlined' })),
      MuiFormLabel: root(
        { ...byColor((key) => ({ '&.Mui-focused:not(.Mui-error)': text(key) })), ...invalid },
        { asterisk: invalid },
      ),
      MuiFormHelperText: root(invalid),
      MuiStepLabel: { styleOverrides: { label: invalid } },
      MuiBottomNavigationAction: root(selected('primary')),
      MuiListSubheader: root({
        variants: [{ props: { color: 'primary' }, style: text('primary') }],
      }),
      MuiTab: root({
        variants: [
          ...byBrand('textColor', selected),
          { props: { textColor: 'inherit' }, style: { opacity: 1 } },
        ],
      }),
      MuiTabs: root({
        variants: byBrand('indicatorColor', (key) => ({
          '& .MuiTabs-indicator': { backgroundColor: mark(key) },
        })),
      }),
    },
  };
}

export function componentsOf(theme: Theme) {
  const { settings, shape, borderWidth } = theme;
  const { button, field, chip, card, menu, fab, dialog } = shape.components;
  const readable = readableColors(theme);
  const outlinedAlerts = ['error', ...STATUSES].map((severity) => ({
    props: { severity, variant: 'outlined' },
    style: { ...text(severity), '& .MuiAlert-icon': text(severity) },
  }));
  return {
    // A ring takes the place of the pulse that MUI draws under a focused button's label.
    MuiButtonBase: root({
      '&.Mui-focusVisible': { outline: `2px solid ${mark('primary')}`, outlineOffset: 2 },
      '&.Mui-focusVisible:is(.MuiTab-root, .MuiMenuItem-root, .MuiListItemButton-root)': {
        outlineOffset: -2,
      },
      '&.Mui-focusVisible:has(> input)': { outlineOffset: -6 },
      '& .MuiTouchRipple-ripplePulsate': { display: 'none' },
    }),
    MuiButton: {
      defaultProps: { disableElevation: true },
      ...root({ borderRadius: button, borderWidth, ...readable.button }),
    },
    MuiButtonGroup: { defaultProps: { disableElevation: true }, ...root({ borderRadius: button }) },
    MuiFab: root({ borderRadius: fab }),
    MuiChip: root({ borderRadius: chip, fontWeight: 500, ...readable.chip }),
    MuiOutlinedInput: root(
      { borderRadius: field, ...readable.field },
      { notchedOutline: { borderColor: palette('outline'), borderWidth } },
    ),
    MuiInputBase: {
      styleOverrides: { input: { '&::placeholder': { color: palette('text.secondary') } } },
    },
    // The theme's own surfaces show height, in place of MUI's white veil in dark mode.
    MuiPaper: root({ backgroundImage: 'none' }),
    MuiCard: {
      defaultProps:
        settings.cards === 'outlined'
          ? { variant: 'outlined' }
          : { elevation: shadowLevel(CARD_STYLES[settings.cards].elevation) },
      ...root({ borderRadius: card, borderWidth, backgroundColor: palette('background.card') }),
    },
    MuiPopover: {
      styleOverrides: { paper: { borderRadius: menu, border: `1px solid ${palette('divider')}` } },
    },
    MuiDialog: {
      styleOverrides: {
        paper: { variants: [{ props: { fullScreen: false }, style: { borderRadius: dialog } }] },
      },
    },
    MuiAppBar: {
      defaultProps: { color: 'default', elevation: 0 },
      ...root({
        variants: [
          {
            props: { color: 'default' },
            style: {
              color: palette('AppBar.darkColor'),
              borderBottom: `${borderWidth}px solid ${palette('divider')}`,
            },
          },
        ],
      }),
    },
    MuiSnackbarContent: {
      styleOverrides: {
        action: {
          '& .MuiButton-text.MuiButton-colorPrimary': { color: palette('text.inverseAction') },
        },
      },
    },
    MuiAlert: root({ variants: outlinedAlerts }),
    MuiTooltip: { styleOverrides: { tooltip: { color: palette('text.inverse') } } },
    ...readable.others,
  };
}
