import { bootstrapFormat } from './bootstrap/bootstrap.ts';
import { daisyuiFormat } from './daisyui/daisyui.ts';
import { angularMaterialFormat } from './material/angular-material.ts';
import { muiFormat } from './mui/mui.ts';
import { radixThemesFormat } from './radix/radix-themes.ts';
import { shadcnFormat } from './shadcn/shadcn.ts';

/** The formats for component libraries, by their public names. */
export const LIBRARY_FORMATS = {
  shadcn: shadcnFormat,
  mui: muiFormat,
  bootstrap: bootstrapFormat,
  'angular-material': angularMaterialFormat,
  daisyui: daisyuiFormat,
  'radix-themes': radixThemesFormat,
};
