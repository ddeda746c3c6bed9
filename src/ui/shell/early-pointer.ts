// A browser holds pointer movements back until the start of a frame, which is too late for the
// worker to answer within that frame. Where it also offers them as they happen, a drag acts on those.
import { clamp } from '../../color/math.ts';
import { useSettingsStore } from '../../state/settings-store.ts';

/** The width of a slider's thumb. If it were wrong, the browser's own event would correct the value. */
const THUMB_PX = 14;

function moveThumb(range: HTMLInputElement, clientX: number): void {
  const { left, width } = range.getBoundingClientRect();
  const share = clamp((clientX - left - THUMB_PX / 2) / (width - THUMB_PX), 0, 1);
  const before = range.value;
  // This rounds to the step. Unlike `value`, React does not watch it, so it takes it for the user's.
  range.valueAsNumber = Number(range.min) + share * (Number(range.max) - Number(range.min));
  if (range.value !== before) range.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Some mice report a thousand times a second, which is far more than a screen can show. */
const LEAST_GAP_MS = 6;
let passedAt = -Infinity;

function passOn(event: Event): void {
  if (!(event instanceof PointerEvent) || event.pointerType === 'touch') return;
  const { target, buttons, clientX, timeStamp } = event;
  if (buttons !== 1 || timeStamp - passedAt < LEAST_GAP_MS) return;
  passedAt = timeStamp;
  if (!(target instanceof HTMLInputElement && target.type === 'range'))
    target?.dispatchEvent(new PointerEvent('pointermove', event));
  else if (target.matches(':active')) moveThumb(target, clientX);
}

/** Listens only during gestures, because these events cost time. Gives a function that stops it. */
export const followPointerEarly = (): (() => void) =>
  useSettingsStore.subscribe(({ inGesture }) => {
    if (inGesture) addEventListener('pointerrawupdate', passOn);
    else removeEventListener('pointerrawupdate', passOn);
  });
