const FAMILIES = {
  p: 'primary',
  s: 'secondary',
  a: 'accent',
  n: 'neutral',
  in: 'info',
  su: 'success',
  wa: 'warning',
  er: 'error',
};

/** What daisyUI 4's variables, with names as short as `--p` and `--b1`, are called since version 5. */
export const DAISYUI_4_NAMES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(FAMILIES).flatMap(
    ([short, slot]) =>
      [
        [short, slot],
        [`${short}c`, `${slot}-content`],
      ] as const,
  ),
  ...Object.entries({
    b1: 'base-100',
    b2: 'base-200',
    b3: 'base-300',
    bc: 'base-content',
    'rounded-box': 'radius-box',
    'rounded-btn': 'radius-field',
    'rounded-badge': 'radius-selector',
  }),
]);
