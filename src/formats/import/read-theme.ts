import { counted } from '../../lib/messages.ts';
import { parseAnyColor } from '../../color/parse-computed.ts';
import { tryParseColor } from '../../color/parse.ts';
import { withMaterialCache } from '../../theme/engine/styles/material-cache.ts';
import { readLink } from '../../theme/settings/link.ts';
import { wholeSettings } from '../../theme/settings/restore.ts';
import { defaultSettings, type ThemeSettings } from '../../theme/settings/schema.ts';
import type { Skipped } from './catalog.ts';
import type { Findings } from './findings.ts';
import { checkFound, problemsOf, proposedSettings } from './import-files.ts';
import { inferTheme } from './infer/index.ts';
import { isLink, readSources, type InputFile } from './read-sources.ts';

/**
 * Roles whose alias leads nowhere. The token file of a single scheme refers to palettes in another
 * file, so its aliases count as broken only if the palettes were given too.
 */
function unresolvedRoles({ unresolved, colors }: Findings): Skipped[] {
  const hasPalettes = colors.some(({ name }) => name.startsWith('palette.'));
  const isRole = hasPalettes ? /sys-color-|(?:^|\.)color\./ : /sys-color-/;
  return unresolved.filter(({ name }) => isRole.test(name));
}

/** The theme in some files, whole, or an error: a program cannot be shown what was left out. */
export function readThemeFiles(sources: readonly InputFile[]): ThemeSettings {
  const findings = readSources(sources);
  checkFound(findings);
  const { proposal } = withMaterialCache(() => inferTheme(findings, new Set()));
  const isWhole = proposal.kind === 'whole';
  const [only, ...more] = findings.colors;
  const leftOver = [
    more,
    findings.skipped,
    findings.others,
    findings.misspelt,
    findings.unresolved,
  ].flat().length;
  if (only && leftOver === 0 && !isWhole) {
    return { ...defaultSettings(), primary: only.value };
  }
  if (!isWhole) {
    throw new Error(
      `This is no theme file, though it has ${counted(findings.colors.length, 'colour')}. “tonewright import” makes a link from them. A theme file is { "tonewright": 1, "settings": { … } }.`,
    );
  }
  // A library's style sheet holds much else, so only what its theme needs counts as lost.
  const unread = proposal.library ? [] : [...findings.misspelt, ...unresolvedRoles(findings)];
  for (const { name, reason } of [...unread, ...findings.lost])
    findings.problems.push(`${name}: ${reason}`);
  if (findings.problems.length > 0) throw new Error(problemsOf(findings));
  return proposedSettings(proposal);
}

/** Reads a colour, a link, a bare fragment or a theme file's text. Throws with the cause. */
export function readTheme(text: string): ThemeSettings {
  if (typeof text !== 'string') {
    throw new Error('readTheme takes text: a colour, a link or what is in a theme file.');
  }
  if (isLink(text)) return wholeSettings(readLink(text));
  const isFile = /[\n\r{]|^\[|\/\*/.test(text.trim()) && !tryParseColor(text);
  if (isFile) return readThemeFiles([{ name: '', content: text }]);
  return { ...defaultSettings(), primary: parseAnyColor(text).text };
}
