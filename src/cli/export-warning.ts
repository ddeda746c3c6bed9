import { checkLibrary } from '../formats/export/libraries/check.ts';
import type { Theme } from '../theme/types.ts';
import { libraryReports } from './check-library.ts';

/** What to say of an export's failing contrast, with the form of `check` that lists the pairs. */
export function contrastWarning(theme: Theme, formats: readonly string[]): string | null {
  const kept = libraryReports(theme, undefined);
  const judged = kept.length > 0 ? kept : [theme];
  if (judged.some(({ failures }) => failures.length > 0))
    return 'This theme has failing contrast pairs; “tonewright check” lists them.';
  const reports = formats.map((format) => checkLibrary(theme, format));
  const failing = reports.find((report) => report?.failures.length);
  if (failing)
    return `This theme has failing contrast pairs in ${failing.label}; “tonewright check --format ${failing.library}” lists them.`;
  // A format with no library holds the roles, which `check` passes over in a kept theme.
  return reports.includes(null) && theme.failures.length > 0
    ? 'This theme’s roles have failing contrast pairs; the app’s Contrast tab lists them.'
    : null;
}
