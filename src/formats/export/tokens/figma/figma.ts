import { SCHEMES } from '../../../../theme/roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { STEPS } from '../../options/shared.ts';
import { SCHEME_NAMES, schemesOf } from '../../writing/contents.ts';
import { settingsExtension } from '../../writing/embedded-settings.ts';
import { stepTables } from '../../writing/steps.ts';
import { jsonFile } from '../../writing/text.ts';
import { paletteGroups, schemeColorGroups } from './colors.ts';
import { layoutGroups } from './layout.ts';

/** Figma makes a variable only if every mode has it, and takes no composite values. */
function write(theme: Theme, options: { steps: boolean }): ExportedFile[] {
  const steps = stepTables(theme, options.steps);
  const shared = { ...paletteGroups(theme), ...layoutGroups(theme) };
  return schemesOf(theme).map((scheme) => ({
    name: `${SCHEME_NAMES[scheme.id]}.tokens.json`,
    content: jsonFile({
      $extensions: {
        'com.figma.modeName': SCHEMES[scheme.id].label,
        ...settingsExtension(theme, scheme.id),
      },
      ...schemeColorGroups(theme, scheme, steps[scheme.mode]),
      ...shared,
    }),
  }));
}

export const figmaFormat = defineFormat({
  label: 'Figma variables',
  group: 'Tokens',
  usage: [
    'In Figma’s Variables view, make a collection and drop the files on it.',
    'Each file becomes a mode; leave out any that your plan has no room for.',
    'Each picker offers only the variables that suit it, and Dev Mode shows their names in code.',
  ],
  options: { steps: STEPS },
  write,
});
