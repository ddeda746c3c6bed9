// One of Tonewright's own files: its settings, and on top of them whatever was edited in it.
import type { Swatch } from '../../../../color/rgb.ts';
import { buildTheme } from '../../../../theme/engine/build.ts';
import { groupBy } from '../../../../lib/group-by.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { writeLink } from '../../../../theme/settings/link.ts';
import type { Proposal } from '../../catalog.ts';
import { reportColorEdits } from './color-edits.ts';
import type { Declared, Findings } from '../../findings.ts';
import { fitPins, matches, setTarget, type Targets } from '../fit-pins.ts';
import { layoutEdits } from './layout-edits.ts';
import { reportAlpha } from '../material/material-theme.ts';
import { roleValuesIn } from '../material/role-values.ts';
import { shadcnValues } from './shadcn-values.ts';

export function ownTheme(first: Declared, findings: Findings): Proposal {
  const link = writeLink(first.settings);
  const files = new Set<string>();
  for (const { file, settings } of findings.embedded) {
    if (writeLink(settings) === link) files.add(file);
    else findings.lose(file, 'An import takes one theme: the first.');
  }
  for (const { message } of first.problems) findings.addProblem(first.file, message);

  const theme = buildTheme(first.settings);
  const colors = findings.colors.filter(({ file }) => files.has(file));
  const values = [
    ...roleValuesIn(colors, Object.keys(theme.schemes.light.roles)),
    ...shadcnValues(theme, colors, findings),
  ];
  const targets: Targets = new Map();
  // A file may hold a role several times over. An edit to any copy counts.
  for (const copies of groupBy(values, ({ scheme, role }) => `${scheme} ${role}`).values()) {
    let edit: Swatch | undefined;
    for (const copy of copies) {
      const { role, scheme, color } = copy;
      const built = roleIn(theme.schemes[scheme].roles, role);
      const written = [color, { hex: color.strayHex ?? built.hex }];
      const changed = written.find((each) => !matches(each, built));
      if (changed && edit && !matches(edit, changed)) {
        findings.lose(color.name, 'It was edited in two ways, and the later counts.', color.group);
      }
      edit = changed ?? edit;
      reportAlpha(copy, findings);
      setTarget(targets, scheme, role, edit ?? built);
    }
  }

  const taken = new Set(values.map(({ color }) => color));
  const rest = colors.filter((color) => !taken.has(color));
  reportColorEdits(theme, rest, values, findings);
  const others = findings.others.filter(({ file }) => files.has(file));
  const settings = { ...first.settings, ...layoutEdits(theme, others, findings) };
  return { kind: 'whole', settings, ...fitPins(settings, targets), sources: {} };
}
