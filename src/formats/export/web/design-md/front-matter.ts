import { kebabCase } from '../../../../lib/casing.ts';
import { mapValues } from '../../../../lib/records.ts';
import { roleIn, themeTitle } from '../../../../theme/lookup.ts';
import type { Theme } from '../../../../theme/types.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { plainFamily } from '../../writing/fonts.ts';
import { indent, kebabTable, type Lines } from '../../writing/text.ts';
import { componentsOf, describedRoles } from './components.ts';

interface YamlMap {
  [key: string]: string | number | undefined | YamlMap;
}

/** A JSON string is a YAML string too, so no name can be taken for anything else. */
const yaml = (map: YamlMap): Lines =>
  Object.entries(map).map(([key, value]) => {
    if (value === undefined) return false;
    return typeof value === 'object'
      ? [`${key}:`, indent(yaml(value))]
      : `${key}: ${JSON.stringify(value)}`;
  });

const px = (length: number) => `${length}px`;
const colorReference = (role: string) => `{colors.${kebabCase(role)}}`;

/** The format has no modes, so the tokens are the light ones. */
export function frontMatter(theme: Theme): Lines {
  const { settings, schemes, shape, typography, spacing } = theme;
  const tokens = yaml({
    version: 'alpha',
    name: themeTitle(settings),
    colors: Object.fromEntries(
      describedRoles(theme).map((role) => [kebabCase(role), roleIn(schemes.light.roles, role).hex]),
    ),
    typography: kebabTable(
      {
        ...typography.styles,
        code: { ...typography.styles.bodyMedium, typeface: 'mono' as const, tracking: 0 },
      },
      (style) => ({
        fontFamily: plainFamily(typography[style.typeface]),
        fontSize: px(style.size),
        fontWeight: style.weight,
        lineHeight: px(style.lineHeight),
        letterSpacing: px(style.tracking),
      }),
    ),
    rounded: kebabTable({ ...shape.corners, ...shape.components }, px),
    spacing: mapValues(spacing, px),
    components: mapValues(componentsOf(theme), ({ backgroundColor, textColor, layout }) => ({
      backgroundColor: colorReference(backgroundColor),
      textColor: textColor && colorReference(textColor),
      ...layout,
    })),
  });
  return ['---', settingsComment(theme, 'hash'), tokens, '---'];
}
