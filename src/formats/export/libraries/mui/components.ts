// Overrides as plain data. They read the palette through its CSS variables, so they serve both modes.
import { CARD_STYLES } from '../../../../theme/tokens/components.ts';
import type { Theme } from '../../../../theme/types.ts';
import { shadowLevel } from './layout.ts';
import { mark, palette, readableColors, root, text } from './readable-colors.ts';
import { SEVERITIES } from './table.ts';

export function componentsOf(theme: Theme) {
  const { settings, shape, borderWidth } = theme;
  const { button, field, chip, card, menu, fab, dialog } = shape.components;
  const readable = readableColors(theme);
  const outlinedAlerts = SEVERITIES.map((severity) => ({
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
