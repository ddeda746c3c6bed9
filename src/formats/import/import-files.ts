import { deltaEOk, NOTICEABLE } from '../../color/oklab.ts';
import { counted, quote } from '../../lib/messages.ts';
import { withMaterialCache } from '../../theme/engine/styles/material-cache.ts';
import { describeProblems, restoreSettings } from '../../theme/settings/restore.ts';
import { newSettings, type ThemeSettings } from '../../theme/settings/schema.ts';
import type { Imported, Proposal } from './catalog.ts';
import { NO_COLOR, type Findings, type OtherValue } from './findings.ts';
import { inferTheme } from './infer/index.ts';
import { readName } from './infer/names/read-name.ts';
import { listColors } from './list-colors.ts';
import { readSources, type InputFile } from './read-sources.ts';

/** A proposal as a theme of its own. Seeds alone get all else from a new theme. */
export const proposedSettings = ({ kind, settings, pins }: Proposal): ThemeSettings =>
  restoreSettings({ ...(kind === 'seeds' && newSettings()), ...settings, ...pins }).settings;

export const problemsOf = ({ problems }: Findings): string =>
  describeProblems(problems.map((message) => ({ key: '', message })));

/** Throws if there is nothing at all to take from the files, with the best reason there is. */
export function checkFound(findings: Findings): void {
  const { colors, embedded, problems, misspelt, unresolved, skipped, others } = findings;
  if (colors.length > 0 || embedded.length > 0) return;
  if (problems.length > 0) throw new Error(problemsOf(findings));
  const telling = others
    .filter(({ isTrivial, reason }) => !isTrivial && reason !== NO_COLOR)
    .toSorted((a, b) => Number(b.isUnread ?? 0) - Number(a.isUnread ?? 0));
  const reasons = [...misspelt, ...unresolved, ...skipped, ...telling].map(({ name, reason }) => ({
    key: name,
    message: `${name}: ${reason}`,
  }));
  throw new Error(`No colours were found.\n${describeProblems(reasons)}`.trim());
}

function listUnused(findings: Findings, used: ReadonlySet<OtherValue>): void {
  for (const { name, reason, group } of [...findings.misspelt, ...findings.unresolved])
    findings.skip(name, reason, group);
  // In Tonewright's own files, the settings already account for every value.
  const ownFiles = new Set(findings.embedded.map(({ file }) => file));
  for (const other of findings.others) {
    const { file, name, reason, group, isTrivial } = other;
    if (!used.has(other) && !ownFiles.has(file) && !isTrivial) findings.skip(name, reason, group);
  }
  for (const { file, name, group, hex, p3, strayHex } of findings.colors) {
    if (!strayHex || p3 || ownFiles.has(file)) continue;
    if (deltaEOk({ hex }, { hex: strayHex }) < NOTICEABLE) continue;
    findings.skip(name, 'Its “hex” is another colour than its components, which count.', group);
  }
}

/** Says which seeds the files name but do not give, and why the primary is a guess if it is. */
function seedNotes({ kind, takenFrom }: Proposal, { misspelt, unresolved, others }: Findings) {
  if (kind === 'whole') return [];
  const unread = new Map<string, string>();
  for (const { name } of [
    ...misspelt,
    ...unresolved,
    ...others.filter(({ isUnread }) => isUnread),
  ]) {
    const { family, use, doubt, isVariant, isComponent } = readName(name);
    if (!family || use !== 'fill' || doubt >= 1 || isVariant || isComponent) continue;
    const slot = family === 'accent' ? 'tertiary' : family;
    if (takenFrom[slot]?.isGuess !== false && !unread.has(slot)) unread.set(slot, name);
  }
  const notes = [...unread].flatMap(([slot, name]) =>
    slot === 'primary' ? [] : `${quote(name)} could not be read, so it gives no ${slot} seed.`,
  );
  const { primary } = takenFrom;
  if (!primary?.isGuess) return notes;
  const named = unread.get('primary');
  const cause = named
    ? `${quote(named)} could not be read`
    : 'No name marks one colour as the brand';
  return [`${cause}, so the primary is a guess: ${quote(primary.name)}.`, ...notes];
}

/**
 * Reads files of any format, and proposes what to make of them. `theme` chooses among several.
 * Throws if nothing can be read.
 */
export function importFiles(files: readonly InputFile[], theme?: string): Imported {
  const findings = readSources(files);
  checkFound(findings);
  const used = new Set<OtherValue>();
  const inferred = withMaterialCache(() => inferTheme(findings, used, theme));
  listUnused(findings, used);

  const colors = listColors(findings.colors);
  const notes = [...seedNotes(inferred.proposal, findings), ...findings.notes];
  const translucent = colors.filter(({ alpha }) => alpha < 1).length;
  if (translucent > 0 && inferred.proposal.kind === 'seeds') {
    const outcome =
      translucent < colors.length ? 'none of those is proposed as a seed' : 'the seeds lose theirs';
    notes.push(
      `Transparency was found in ${counted(translucent, 'colour')}. A theme is opaque, so ${outcome}.`,
    );
  }
  const { skipped, problems, embedded } = findings;
  const formats = [...(embedded.length > 0 ? ['Tonewright theme'] : []), ...findings.formats];
  return { formats, colors, skipped, problems, notes, ...inferred };
}
