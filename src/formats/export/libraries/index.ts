import { shadcnFormat } from './shadcn.ts';

/** The formats for component libraries, by their public names. */
export const LIBRARY_FORMATS = {
  shadcn: shadcnFormat,
};
