import { formatRatio } from '../color/contrast.ts';
import { checkFormat } from '../formats/export/catalog.ts';
import {
  checkLibrary,
  type LibraryReport,
  type MeasuredPair,
  type Move,
} from '../formats/export/libraries/check.ts';
import { CHECKED_FORMATS } from '../formats/export/libraries/tables.ts';
import { counted } from '../lib/messages.ts';
import { withKept } from '../theme/settings/imported/release.ts';
import { writeLink } from '../theme/settings/link.ts';
import type { Theme } from '../theme/types.ts';

/** The report for a format, or else for each library whose own theme was opened. */
export function libraryReports(theme: Theme, format: string | undefined): LibraryReport[] {
  const formats =
    format === undefined
      ? theme.settings.kept.map(({ library }) => library)
      : [checkFormat(format)];
  return [...new Set(formats)].map((each) => {
    const report = checkLibrary(theme, each);
    if (report) return report;
    throw new Error(
      `The ${each} format has no components to check. These have: ${CHECKED_FORMATS.join(', ')}.`,
    );
  });
}

const CAUSES = { kept: '', pinned: ' It is pinned.', 'guard-off': ' The contrast guard is off.' };

function describePair({
  mode,
  where,
  foreground,
  background,
  colors,
  ratio,
  target,
  hold,
}: MeasuredPair) {
  const paints = `${foreground} ${colors[0]} on ${background} ${colors[1]}`;
  return `${mode}: ${where}: ${paints} is ${formatRatio(ratio)}, needs ${target}:1.${hold ? CAUSES[hold] : ''}`;
}

const describeMove = ({ mode, slot, from, to }: Move) => `${mode}: ${slot} from ${from} to ${to}`;

const section = (title: string, lines: string[]) =>
  lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];

export function describeLibrary({
  label,
  pairs,
  failures,
  repair,
  moves,
  limits,
}: LibraryReport): string[] {
  const all = counted(pairs.length, 'pair');
  const verb = failures.length === 1 ? 'fails' : 'fail';
  return [
    ...failures.map(describePair),
    failures.length > 0
      ? `${failures.length} of ${all} ${verb} in ${label}.`
      : `All ${all} pass in ${label}.`,
    ...section('The least change that repairs them:', repair?.moves.map(describeMove) ?? []),
    ...section('Moved in the export, to stay readable:', moves.map(describeMove)),
    ...section(`Limits in ${label}:`, limits),
  ];
}

/** A report for programs: the pairs as a count, and a repair as the link of the repaired theme. */
export const libraryJson = ({ settings }: Theme, { pairs, repair, ...report }: LibraryReport) => ({
  ...report,
  pairs: pairs.length,
  repair: repair && { moves: repair.moves, link: writeLink(withKept(settings, repair.kept)) },
});
