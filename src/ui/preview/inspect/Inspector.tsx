import { useEffect, useEffectEvent, useState } from 'react';
import { create } from 'zustand';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { revealControl } from '../../settings/reveal-control.ts';
import { examine, mainRole, type Finding } from './examine.ts';
import { visibleBox } from './geometry.ts';
import styles from './Inspect.module.css';
import { RoleCard } from './RoleCard.tsx';

/** One element is inspected at a time, in whichever preview. A held one ignores the pointer. */
const useTarget = create<{ target: Element | null; isHeld: boolean; byKey: boolean }>(() => ({
  target: null,
  isHeld: false,
  byKey: false,
}));

const release = () => useTarget.setState({ target: null, isHeld: false });

/** The click that Space or a screen reader makes has a count of 0. */
const isByPointer = (event: Event) =>
  event.type === 'pointerup' || (event instanceof MouseEvent && event.detail > 0);

/** `onPick` hears of an element that was clicked, and not of one held from the keyboard. */
function listen(scope: HTMLElement, onPick: (target: Element) => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  function follow({ target, type }: Event) {
    if (!(target instanceof Element) || useTarget.getState().isHeld) return;
    useTarget.setState({ target: type === 'pointerleave' ? null : target });
  }
  // While inspecting, a press picks a control and does not work it.
  function swallow(event: Event) {
    event.stopPropagation();
    if (event.type !== 'pointerdown') event.preventDefault();
  }
  function hold(event: Event) {
    swallow(event);
    const { target, type } = event;
    if (!(target instanceof Element)) return;
    useTarget.setState({ target, isHeld: true, byKey: !isByPointer(event) });
    if (type === 'pointerup') onPick(target);
  }
  scope.addEventListener('pointerover', follow, options);
  scope.addEventListener('focusin', follow, options);
  scope.addEventListener('pointerleave', follow, { signal: listening.signal });
  scope.addEventListener('pointerdown', swallow, options);
  scope.addEventListener('mousedown', swallow, options);
  // A disabled control gets no click.
  scope.addEventListener('pointerup', hold, options);
  scope.addEventListener('click', hold, options);
  scope.addEventListener('keydown', (event) => event.key === 'Enter' && hold(event), options);
  scope.toggleAttribute('data-inspecting', true);
  return () => {
    scope.removeAttribute('data-inspecting');
    listening.abort();
    release();
  };
}

interface InspectorProps {
  scope: HTMLElement;
  theme: Theme;
  scheme: Scheme;
  isReference?: boolean;
}

/** Frames what is pointed at or focused in one preview, and lists the roles that paint it. */
export default function Inspector({ scope, theme, scheme, isReference }: InspectorProps) {
  const { target, isHeld, byKey } = useTarget();
  const [finding, setFinding] = useState<Finding | null>(null);
  const onPick = useEffectEvent((picked: Element) => {
    const role = mainRole(examine(scope, Object.keys(scheme.roles), picked));
    if (role && !isReference) revealControl(role, scheme.mode);
  });
  useEffect(() => listen(scope, onPick), [scope]);

  // After the commit, so that the variables are this theme's; in a frame, so at most once in each.
  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const isHere = target && scope.contains(target);
      setFinding(isHere ? examine(scope, Object.keys(scheme.roles), target) : null);
    });
    return () => cancelAnimationFrame(frame);
  }, [scope, scheme, target]);

  if (!finding) return null;
  const { element } = finding;
  const box = visibleBox(element.getBoundingClientRect(), element.parentElement ?? element, scope);
  function close() {
    if (target instanceof HTMLElement) target.focus({ preventScroll: true });
    release();
  }
  return (
    <div className={styles.marquee} style={box}>
      <RoleCard
        {...{ finding, theme, scheme, isReference, isHeld }}
        takesFocus={isHeld && byKey}
        onClose={close}
      />
    </div>
  );
}
