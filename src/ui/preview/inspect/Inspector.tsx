import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { examine, type Finding } from './examine.ts';
import { visibleBox } from './geometry.ts';
import styles from './Inspect.module.css';
import { RoleCard } from './RoleCard.tsx';

/** One element is inspected at a time, in whichever preview. A held one ignores the pointer. */
const useTarget = create<{ target: Element | null; isHeld: boolean }>(() => ({
  target: null,
  isHeld: false,
}));

const release = () => useTarget.setState({ target: null, isHeld: false });

function listen(scope: HTMLElement): () => void {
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
    if (event.target instanceof Element) useTarget.setState({ target: event.target, isHeld: true });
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
  return () => {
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
  const { target, isHeld } = useTarget();
  const [finding, setFinding] = useState<Finding | null>(null);
  useEffect(() => listen(scope), [scope]);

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
      <RoleCard {...{ finding, theme, scheme, isReference, isHeld }} onClose={close} />
    </div>
  );
}
