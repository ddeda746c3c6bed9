// One of Tonewright's own files: its settings, and on top of them whatever was edited in it.
import { buildTheme } from '../../../../theme/engine/build.ts';
import { withKept } from '../../../../theme/settings/imported/release.ts';
import { MOST_KEPT_SLOTS, type KeptSlot } from '../../../../theme/settings/kept.ts';
import { writeLink } from '../../../../theme/settings/link.ts';
import { restoreSettings } from '../../../../theme/settings/restore.ts';
import type { ThemeSettings } from '../../../../theme/settings/schema.ts';
import type { Proposal } from '../../catalog.ts';
import { isOccasional, type Declared, type Findings } from '../../findings.ts';
import { bundleOf } from '../../names.ts';
import { fitPins } from '../fit-pins.ts';
import type { Found } from './baseline.ts';
import { layoutEdits } from './layout-edits.ts';
import { createBaselines, editedFiles, type EditedFile } from './own-files.ts';
import { targetsOf, writtenRoles } from './role-edits.ts';
import { slotEdits } from './slot-edits.ts';
import { reportUnkeptEdits } from './unkept-edits.ts';

function withEditedSlots(settings: ThemeSettings, edits: readonly KeptSlot[], findings: Findings) {
  if (edits.length === 0) return settings;
  const bySlot = new Map(
    [...settings.kept, ...edits].map((each) => [`${each.library} ${each.mode} ${each.slot}`, each]),
  );
  const kept = [...bySlot.values()];
  for (const { slot } of kept.splice(MOST_KEPT_SLOTS))
    findings.lose(slot, `A theme can keep ${MOST_KEPT_SLOTS} values.`);
  return settings.kept.length > 0 ? withKept(settings, kept) : { ...settings, kept };
}

/** What an untouched export cannot resolve alone, such as a library's variable, is no fault. */
function forgiveUnread(
  owners: ReadonlySet<string>,
  edited: readonly EditedFile[],
  findings: Findings,
) {
  const baselines = new Map(edited.map(({ file, before }) => [file, before]));
  for (const list of ['misspelt', 'unresolved'] as const) {
    findings[list] = findings[list].filter((value) => {
      const owner = bundleOf(value.file);
      return !owners.has(owner) || baselines.get(owner)?.cannotRead(value) === false;
    });
  }
}

export function ownTheme(first: Declared, findings: Findings): Proposal {
  const link = writeLink(first.settings);
  const owners = new Set<string>();
  for (const { file, settings } of findings.embedded) {
    if (writeLink(settings) === link) owners.add(bundleOf(file));
    else
      findings.lose(
        file,
        `An import takes one theme, which is that of ${first.file || 'the first comment'}.`,
      );
  }
  for (const { message } of first.problems) findings.addProblem(first.file, message);

  const theme = buildTheme(first.settings);
  const edited = editedFiles(theme, owners, findings);
  forgiveUnread(owners, edited, findings);
  const slots = edited.map((file) => slotEdits(theme, file));
  const roles = edited.flatMap((file, index) => slots[index]?.roles ?? writtenRoles(theme, file));
  const taken = new Set<Found>([
    ...roles.map(({ color }) => color),
    ...slots.flatMap((each) => each?.taken ?? []),
  ]);
  const targets = targetsOf(theme, roles, findings);
  const changed = edited.flatMap(({ others, before }) =>
    others.filter((other) => !isOccasional(other) && !before.holds(other)),
  );
  const withLayout = { ...first.settings, ...layoutEdits(theme, changed, taken, findings) };
  const settings = withEditedSlots(
    withLayout,
    slots.flatMap((each) => each?.kept ?? []),
    findings,
  );
  const fitted = fitPins(settings, targets);

  let baselineOf: ReturnType<typeof createBaselines> | undefined;
  for (const file of edited) {
    const after = () => {
      baselineOf ??= createBaselines([
        buildTheme(restoreSettings({ ...settings, ...fitted.pins }).settings),
      ]);
      return baselineOf(file.choice);
    };
    reportUnkeptEdits(file, after, taken, findings);
  }
  return { kind: 'whole', settings, ...fitted, takenFrom: {} };
}
