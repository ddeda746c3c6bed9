import { onSettled } from '../../../state/gesture.ts';
import { useSettingsStore } from '../../../state/settings-store.ts';

/**
 * A changed variable restyles every element below it, in sight or not, and the gallery is long.
 * So while a setting is dragged, its parts that are out of sight rest; at the first pause they wake
 * one a frame. `content-visibility: auto` keeps too wide a margin awake, and would clip open menus.
 */
export function restOffscreen(gallery: HTMLElement): () => void {
  const resting = new Set<HTMLElement>();
  let isDragged = false;
  let frame = 0;

  function wake(part: HTMLElement) {
    part.style.contentVisibility = '';
    resting.delete(part);
  }

  function wakeInTurn() {
    const [next] = resting;
    if (!next) return;
    wake(next);
    frame = requestAnimationFrame(wakeInTurn);
  }

  function rest() {
    for (const part of gallery.children) {
      if (!(part instanceof HTMLElement) || resting.has(part)) continue;
      const { top, bottom } = part.getBoundingClientRect();
      if (bottom < 0 || top > innerHeight) resting.add(part);
    }
    for (const part of resting) part.style.contentVisibility = 'hidden';
  }

  const unsubscribe = useSettingsStore.subscribe(({ inGesture }, before) => {
    // From a gesture's second edit: a single one is cheaper done at once.
    if (!inGesture || !before.inGesture) return;
    cancelAnimationFrame(frame);
    if (!isDragged) rest();
    isDragged = true;
  });
  const stopWaiting = onSettled(() => {
    isDragged = false;
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(wakeInTurn);
  });
  function onScroll({ target }: Event) {
    if (target instanceof Node && target.contains(gallery)) resting.forEach(wake);
  }
  addEventListener('scroll', onScroll, true);

  return () => {
    unsubscribe();
    stopWaiting();
    removeEventListener('scroll', onScroll, true);
    cancelAnimationFrame(frame);
  };
}
