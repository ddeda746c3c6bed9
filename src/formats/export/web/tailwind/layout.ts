import { kebabCase } from '../../../../lib/casing.ts';
import { cssFontStack, rem } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { kebabTable } from '../../writing/text.ts';

/** What is the same in every scheme, under the keys of a Tailwind 3 theme. */
export function tailwindLayout({ shape, typography, gradients }: Theme) {
  const { none: _none, full: _full, ...corners } = shape.corners;
  return {
    backgroundImage: Object.fromEntries(gradients.map(({ id, css }) => [kebabCase(id), css])),
    borderRadius: kebabTable({ ...corners, ...shape.components }, (px) => `${px}px`),
    fontFamily: {
      sans: cssFontStack(typography.body.stack),
      heading: cssFontStack(typography.heading.stack),
      mono: cssFontStack(typography.mono.stack),
    },
    fontSize: kebabTable(
      typography.styles,
      ({ size, lineHeight, tracking, weight }) =>
        [
          rem(size),
          { lineHeight: rem(lineHeight), letterSpacing: rem(tracking), fontWeight: String(weight) },
        ] as const,
    ),
  };
}
