import { isOneOf } from '../../../../lib/records.ts';
import type { Theme } from '../../../../theme/types.ts';
import type { ScriptObject } from '../../writing/script.ts';
import { isLostOnPage } from '../tokens.ts';
import { familiesOf, SEVERITIES } from './table.ts';

export const palette = (path: string) => `var(--mui-palette-${path.replace('.', '-')})`;

export const root = (style: ScriptObject, more = {}) => ({
  styleOverrides: { root: style, ...more },
});

export const text = (key: string) => ({ color: palette(`${key}.text`) });
export const mark = (key: string) => palette(`${key}.mark`);

/** MUI paints `main` as text and as thin marks too. These send it to `text` and `mark` there. */
export function readableColors(theme: Theme) {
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
      // Pagination has no status colours.
      MuiPaginationItem: root({
        variants: byColor(selected, { variant: 'outlined' }).variants.filter(
          ({ props }) => !isOneOf(SEVERITIES, props.color),
        ),
      }),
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
