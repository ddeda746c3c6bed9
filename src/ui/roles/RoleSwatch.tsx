import { Pin, TriangleAlert, Wrench } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { contrastRatio, formatRatio, inkOn } from '../../color/contrast.ts';
import { setView, useView } from '../../state/view-store.ts';
import { roleIn, roleLabel } from '../../theme/lookup.ts';
import { TEXT_TARGET, touches } from '../../theme/contrast/pairs.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import AnchoredPopover from '../controls/AnchoredPopover.tsx';
import { ARROW_ITEM } from '../controls/ArrowGroup.tsx';
import { copyText } from '../controls/clipboard.ts';
import { paint } from '../controls/paint.ts';
import { describePlace } from './describe.ts';
import { RoleDetails } from './RoleDetails.tsx';
import styles from './Roles.module.css';

interface RoleSwatchProps {
  theme: Theme;
  scheme: Scheme;
  role: string;
  partner: string;
}

/** A role is lettered in its partner's colour wherever that can be read. */
export function swatchColors({ roles }: Scheme, role: string, partner: string) {
  const [fill, ink] = [roleIn(roles, role), roleIn(roles, partner)];
  const isReadable = contrastRatio(fill, ink) >= TEXT_TARGET;
  return { backgroundColor: paint(fill), color: isReadable ? paint(ink) : inkOn(fill.hex) };
}

export function RoleSwatch({ theme, scheme, role, partner }: RoleSwatchProps) {
  const anchor = useRef<HTMLDivElement>(null);
  const isOpen = useView(
    ({ selected }) => selected?.role === role && selected.mode === scheme.mode,
  );
  useEffect(() => {
    // It may have been opened from another view.
    if (isOpen) anchor.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  const color = roleIn(scheme.roles, role);
  const ratio = contrastRatio(color, roleIn(scheme.roles, partner));
  const label = roleLabel(theme, role);
  const fails = theme.failures.some(
    (failure) => failure.scheme === scheme.id && touches(failure, role),
  );

  return (
    <div
      ref={anchor}
      className={styles.swatch}
      style={swatchColors(scheme, role, partner)}
      data-role={role}
    >
      <button
        type="button"
        {...ARROW_ITEM}
        className={styles.open}
        aria-label={`Edit ${label}, ${scheme.mode}`}
        aria-expanded={isOpen}
        onClick={() => setView({ selected: { role, mode: scheme.mode } })}
      >
        <span>{label}</span>
        {fails && <TriangleAlert role="img" aria-label="Fails contrast" />}
        {color.origin === 'pinned' && <Pin role="img" aria-label="Pinned" />}
        {color.origin === 'repaired' && <Wrench role="img" aria-label="Moved by the guard" />}
      </button>
      <span className={styles.place}>{describePlace(theme, color)}</span>
      <button
        type="button"
        // By keyboard, the value is copied from the editor.
        tabIndex={-1}
        className={styles.value}
        aria-label={`Copy ${color.hex}`}
        title="Copy"
        onClick={() => copyText(color.hex)}
      >
        {color.hex}
      </button>
      <span className={styles.ratio} title={`Contrast with ${roleLabel(theme, partner)}`}>
        {formatRatio(ratio, 1)}
      </span>
      {isOpen && (
        <AnchoredPopover
          anchor={anchor}
          label={`${label}, ${scheme.mode}`}
          onClose={() => setView({ selected: null })}
        >
          <RoleDetails scheme={scheme} role={role} />
        </AnchoredPopover>
      )}
    </div>
  );
}
