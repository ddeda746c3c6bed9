import { Highlighter, SlidersHorizontal, X } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { contrastRatio, formatRatio } from '../../../color/contrast.ts';
import { clamp } from '../../../color/math.ts';
import { showRole, showRoleUses } from '../../../state/view-store.ts';
import { roleLabel } from '../../../theme/lookup.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { IconButton } from '../../controls/Button.tsx';
import { CopyColor } from '../../controls/ColorChip.tsx';
import { controlFor } from '../../settings/control-for.ts';
import { revealControl } from '../../settings/reveal-control.ts';
import type { Finding } from './examine.ts';
import styles from './Inspect.module.css';

const GAP = 8;

/** Below the element if there is room, else above; always within the window. */
function placeBeside(card: HTMLElement, element: Element): void {
  const { left, top, bottom } = element.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = card;
  const fitsBelow = bottom + height + 2 * GAP < innerHeight;
  const x = clamp(left, GAP, innerWidth - width - GAP);
  const y = clamp(fitsBelow ? bottom + GAP : top - height - GAP, GAP, innerHeight - height - GAP);
  // Outside the top layer, a fixed card may be placed from an ancestor's corner.
  card.style.inset = '0 auto auto 0';
  const origin = card.getBoundingClientRect();
  card.style.inset = `${y - origin.top}px auto auto ${x - origin.left}px`;
}

function textContrast({ paints, behind }: Finding, { roles }: Scheme): string | null {
  const solid = (part: string) =>
    paints.find((paint) => paint.part === part && paint.isOpaque)?.role;
  const text = roles[solid('Text') ?? solid('Icon') ?? ''];
  const ground = roles[behind ?? solid('Fill') ?? ''];
  const subject = solid('Text') ? 'Text' : 'Icon';
  return text && ground ? `${subject} contrast ${formatRatio(contrastRatio(text, ground))}` : null;
}

interface RoleCardProps {
  finding: Finding;
  theme: Theme;
  scheme: Scheme;
  isReference?: boolean;
  isHeld: boolean;
  takesFocus: boolean;
  onClose(): void;
}

export function RoleCard(props: RoleCardProps) {
  const { finding, theme, scheme, isReference, isHeld, takesFocus, onClose } = props;
  const card = useRef<HTMLDivElement>(null);
  const { element, paints, behind } = finding;

  useLayoutEffect(() => {
    const place = () => card.current && placeBeside(card.current, element);
    // The top layer is clear of the view's scrolling and clipping. Safari has it from version 17.
    card.current?.togglePopover?.(true);
    place();
    addEventListener('scroll', place, true);
    return () => removeEventListener('scroll', place, true);
  });

  useEffect(() => {
    if (takesFocus) card.current?.focus({ preventScroll: true });
  }, [takesFocus, element]);

  const rows = [...paints, ...(behind ? [{ part: 'Behind', role: behind, isOpaque: true }] : [])];
  return (
    <div
      ref={card}
      popover={'popover' in HTMLElement.prototype ? 'manual' : undefined}
      role="dialog"
      aria-label="Roles of this element"
      tabIndex={-1}
      inert={!isHeld}
      className={styles.card}
      onKeyDown={(event) => event.key === 'Escape' && onClose()}
    >
      <ul>
        {rows.map(({ part, role, isOpaque }, index) => {
          const color = scheme.roles[role];
          const label = roleLabel(theme, role);
          return (
            color && (
              <li key={index}>
                <span>{part === 'Fill' && !isOpaque ? 'Veil' : part}</span>
                {isReference ? (
                  <strong>{label}</strong>
                ) : (
                  <button
                    type="button"
                    title="Open in Roles"
                    onClick={() => showRole(role, scheme.mode)}
                  >
                    <strong>{label}</strong>
                  </button>
                )}
                <CopyColor color={color} />
                {!isReference && (
                  <IconButton
                    icon={SlidersHorizontal}
                    label={`Edit ${controlFor(theme.settings, role, scheme.mode).label}`}
                    onPress={() => revealControl(role, scheme.mode)}
                  />
                )}
                <IconButton
                  icon={Highlighter}
                  label={`Light up ${label}`}
                  onPress={() => showRoleUses(role)}
                />
              </li>
            )
          );
        })}
      </ul>
      <div className={styles.foot}>
        <span>{textContrast(finding, scheme)}</span>
        {isHeld ? (
          <IconButton icon={X} label="Let go" onPress={onClose} />
        ) : (
          `Click to ${isReference ? 'hold' : 'edit'}`
        )}
      </div>
    </div>
  );
}
