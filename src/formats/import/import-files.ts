import { counted } from '../../lib/messages.ts';
import { deltaEOk, NOTICEABLE } from '../../color/oklab.ts';
import { describeProblems, restoreSettings } from '../../theme/settings/restore.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { withMaterialCache } from '../../theme/engine/styles/material-cache.ts';
import { type Imported, type Proposal } from './catalog.ts';
import type { Findings, OtherValue } from './findings.ts';
import { listColors } from './list-colors.ts';
import { materialTheme } from './infer/material/material-theme.ts';
import { ownTheme } from './infer/own/own-theme.ts';
import { readSources, type InputFile } from './read-sources.ts';
import { seedsProposal } from './infer/seeds/proposal.ts';

/** The theme that the files stand for, if they are Tonewright's own or have Material's roles. */
export function wholeTheme(findings: Findings): Proposal | null {
  const [own] = findings.embedded;
  return withMaterialCache(() => (own ? ownTheme(own, findings) : materialTheme(findings)));
}

export const proposedSettings = ({ settings, pins }: Proposal): ThemeSettings =>
  restoreSettings({ ...settings, ...pins }).settings;

export const problemsOf = ({ problems }: Findings): string =>
  describeProblems(problems.map((message) => ({ key: '', message })));

/** Throws if there is nothing at all to take from the files, with the best reason there is. */
export function checkFound(findings: Findings): void {
  const { colors, embedded, problems, skipped, others } = findings;
  if (colors.length > 0 || embedded.length > 0) return;
  if (problems.length > 0) throw new Error(problemsOf(findings));
  const reasons = [...skipped, ...others].map(({ name, reason }) => ({
    key: name,
    message: `${name}: ${reason}`,
  }));
  throw new Error(`No colours were found.\n${describeProblems(reasons)}`.trim());
}

/** Reads files of any format, and proposes what to make of them. Throws if nothing can be read. */
export function importFiles(sources: readonly InputFile[]): Imported {
  const findings = readSources(sources);
  checkFound(findings);
  const used = new Set<OtherValue>();
  const proposal = wholeTheme(findings) ?? seedsProposal(findings, used);

  // In Tonewright's own files, the settings already account for every value.
  const ownFiles = new Set(findings.embedded.map(({ file }) => file));
  for (const other of findings.others) {
    const { file, name, reason, group } = other;
    if (!used.has(other) && !ownFiles.has(file)) findings.skip(name, reason, group);
  }
  for (const { file, name, group, hex, p3, strayHex } of findings.colors) {
    if (!strayHex || p3 || ownFiles.has(file)) continue;
    if (deltaEOk({ hex }, { hex: strayHex }) < NOTICEABLE) continue;
    findings.skip(name, 'Its “hex” is another colour than its components, which count.', group);
  }

  const colors = listColors(findings.colors);
  const translucent = colors.filter(({ alpha }) => alpha < 1).length;
  if (translucent > 0) {
    findings.notes.push(
      `Transparency was found in ${counted(translucent, 'colour')}. A theme is opaque, so none of those is proposed as a seed.`,
    );
  }
  const { formats, skipped, problems, notes } = findings;
  const names = [...(ownFiles.size > 0 ? ['Tonewright theme'] : []), ...formats];
  return { formats: names, colors, skipped, problems, notes, proposal };
}
