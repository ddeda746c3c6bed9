import { editAndTell } from '../../state/announced-edits.ts';
import { currentSettings } from '../../state/settings-store.ts';
import { writeLink } from '../../theme/settings/link.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import type { Theme } from '../../theme/types.ts';

/** A remedy holds whole settings, so it is refused if they were edited since it was found. */
export function applyRemedy(foundFor: Theme, settings: ThemeSettings, news: string): boolean {
  if (writeLink(currentSettings()) !== writeLink(foundFor.settings)) return false;
  editAndTell(news, () => settings);
  return true;
}
