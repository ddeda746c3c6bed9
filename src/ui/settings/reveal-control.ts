import { currentSettings } from '../../state/settings-store.ts';
import type { Mode } from '../../theme/roles.ts';
import { controlFor } from './control-for.ts';
import { showControl } from './panel-store.ts';

/** Opens the settings at the control that colours a role, and focuses it. */
export function revealControl(role: string, mode: Mode): void {
  const { sections, anchor } = controlFor(currentSettings(), role, mode);
  showControl(sections, anchor);
}
