import { contrastRatio, formatRatio } from '../../../color/contrast.ts';
import { swatchFromText } from '../../../color/parse.ts';
import { edit, useSetting } from '../../../state/settings-store.ts';
import { useThemeStore } from '../../../state/theme-store.ts';
import { familyRoles } from '../../../theme/roles.ts';
import { withStrongText } from '../../../theme/settings/exactness.ts';
import { swapped } from '../../../theme/settings/schema.ts';
import type { Theme } from '../../../theme/types.ts';
import { Switch } from '../../controls/Switch.tsx';

/** The roles that the primary seed ends up in, and the text on it. */
const brandRoles = ({ settings }: Theme) => familyRoles(swapped('primary', settings));

function hintFor(theme: Theme): string {
  const { settings, schemes, failures } = theme;
  const [mainRole, textRole] = brandRoles(theme);
  const { [mainRole]: main, [textRole]: text } = schemes.light.roles;
  const ratio = formatRatio(contrastRatio(main, text), 1);
  const fails = failures.some(
    ({ scheme, foreground }) => scheme === 'light' && foreground === textRole,
  );
  const place = settings.swap ? 'Swapped: the light secondary' : 'Light mode';
  if (main.hex === swatchFromText(settings.primary).hex) {
    const reading = fails ? `but text on it fails at ${ratio}` : `and text on it reaches ${ratio}`;
    return `${place} uses exactly ${main.hex}, ${reading}.`;
  }
  if (main.origin === 'pinned') return `A pin holds this role at ${main.hex}.`;
  const reading = fails
    ? `and text on it fails at ${ratio}`
    : `so that text on it reaches ${ratio}`;
  return `${place} uses ${main.hex} in its place, ${reading}.`;
}

/** Says what became of the brand colour, which is the first thing that a designer wonders. */
export function ExactSwitch() {
  return (
    <Switch
      label="Keep my exact colour"
      hint={useThemeStore(({ theme }) => theme && hintFor(theme))}
      value={useSetting('exact')}
      onChange={(exact) => edit((now) => withStrongText(now, { exact }))}
    />
  );
}
