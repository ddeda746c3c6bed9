import {
  A98RGB,
  ColorSpace,
  HSL,
  HWB,
  Lab,
  LCH,
  OKLab,
  OKLCH,
  P3,
  P3_Linear,
  ProPhoto,
  REC_2020,
  sRGB,
  sRGB_Linear,
  XYZ_D50,
  XYZ_D65,
} from 'colorjs.io/fn';

const RGB_SPACES = [sRGB, sRGB_Linear, P3, P3_Linear, A98RGB, ProPhoto, REC_2020];
const OTHER_SPACES = [HSL, HWB, Lab, LCH, OKLab, OKLCH, XYZ_D50, XYZ_D65];

// colorjs.io parses only the notations of spaces that it has been told about.
for (const space of [...RGB_SPACES, ...OTHER_SPACES]) ColorSpace.register(space);
