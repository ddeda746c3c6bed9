import { defineFormat } from '../../format.ts';
import { textFile } from '../../writing/text.ts';
import { frontMatter } from './front-matter.ts';
import { guidance } from './guidance.ts';

export const designMdFormat = defineFormat({
  label: 'DESIGN.md',
  group: 'Tokens',
  usage: [
    'Put it at the root of your project, and tell your coding agent to follow `DESIGN.md`.',
    'The tokens are light mode’s, since the format has no modes. Dark mode and shadows are in the text.',
    'After editing it, check it with `npx @google/design.md lint DESIGN.md`.',
  ],
  write: (theme) => [
    { name: 'DESIGN.md', content: textFile([frontMatter(theme), ...guidance(theme)]) },
  ],
});
