import { contrastRatio, formatRatio } from '../../color/contrast.ts';
import { swatchFromText } from '../../color/parse.ts';
import { useSetting } from '../../state/settings-store.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import { familyRoles } from '../../theme/roles.ts';
import { swapped } from '../../theme/settings/schema.ts';
import type { Theme } from '../../theme/types.ts';
import { SettingSwitch } from './bound-controls.tsx';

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
  if (main.origin === 'pinned')
    return `A pin holds this role at ${main.hex}. Remove it under Tones and pins.`;
  const reading = fails
    ? `and text on it fails at ${ratio}`
    : `so that text on it reaches ${ratio}`;
  return `${place} now uses ${main.hex}, tone ${Math.round(main.tone)} of your palette, ${reading}.`;
}

/** The guard moves text no further than it must, which can look faint on a brand colour. */
const hasBarelyReadableText = ({ repairs, families }: Theme) =>
  repairs.some(
    ({ scheme, role }) =>
      scheme === 'light' && families.some(({ id }) => familyRoles(id)[1] === role),
  );

/** Says what became of the brand colour, which is the first thing that a designer wonders. */
export function ExactSwitch() {
  const hint = useThemeStore(({ theme }) => theme && hintFor(theme));
  const isFaint = useThemeStore(
    ({ theme }) => theme !== null && theme.settings.exact && hasBarelyReadableText(theme),
  );
  const strongText = useSetting('strongText');
  return (
    <>
      <SettingSwitch setting="exact" label="Keep my exact colour" hint={hint} />
      {(isFaint || strongText) && (
        <SettingSwitch
          setting="strongText"
          label="Stronger text on it"
          hint="Near black or white on exact colours, instead of the least tone that passes."
        />
      )}
    </>
  );
}
