import { useCallback, useId, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { clamp } from '../../color/math.ts';
import { messageOf } from '../../lib/messages.ts';
import { useImageStore, type ReadImage } from './image-store.ts';
import styles from './PixelPicker.module.css';
import { LOUPE_SIDE, sampleAt, useLoupe, type PixelPosition } from './use-loupe.ts';

const DIRECTIONS: Record<string, PixelPosition> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const LEAPS_ACROSS = 25;
/** An image this small is shown enlarged, and should then show its pixels. */
const ICON_SIDE = 128;

/** The image, with a loupe that follows the pointer or the arrow keys. */
export function PixelPicker({ image, onPick }: { image: ReadImage; onPick(hex: string): void }) {
  const { width, height, preview, raster } = image;
  const helpId = useId();
  const [point, setPoint] = useState<PixelPosition>({ x: width >> 1, y: height >> 1 });
  const { sample, lookAt } = useLoupe(raster);
  const drawPreview = useCallback(
    (canvas: HTMLCanvasElement | null) => canvas?.getContext('2d')?.drawImage(preview, 0, 0),
    [preview],
  );

  function moveTo(x: number, y: number): PixelPosition {
    const next = { x: clamp(Math.floor(x), 0, width - 1), y: clamp(Math.floor(y), 0, height - 1) };
    setPoint(next);
    lookAt(next);
    return next;
  }

  function follow({ currentTarget, clientX, clientY }: MouseEvent): PixelPosition {
    const box = currentTarget.getBoundingClientRect();
    return moveTo(
      ((clientX - box.left) / box.width) * width,
      ((clientY - box.top) / box.height) * height,
    );
  }

  const pick = (at: PixelPosition) =>
    sampleAt(raster, at).then(
      ({ hex }) => hex && onPick(hex),
      (error: unknown) => useImageStore.setState({ problem: messageOf(error) }),
    );

  function onKeyDown(event: KeyboardEvent) {
    const direction = DIRECTIONS[event.key];
    const step = event.shiftKey ? Math.ceil(Math.max(width, height) / LEAPS_ACROSS) : 1;
    if (direction) moveTo(point.x + direction.x * step, point.y + direction.y * step);
    else if (event.key === 'Enter' || event.key === ' ') void pick(point);
    else return;
    event.preventDefault();
  }

  const fit = `min(100cqw, 100cqh * ${width / height})`;
  const place = {
    left: `${((point.x + 0.5) / width) * 100}%`,
    top: `${((point.y + 0.5) / height) * 100}%`,
  };
  return (
    <div className={styles.stage}>
      <div
        role="application"
        aria-label="Pick a pixel"
        aria-describedby={helpId}
        tabIndex={0}
        className={styles.picture}
        style={{ width: fit, aspectRatio: `${width} / ${height}` }}
        onFocus={() => lookAt(point)}
        onPointerMove={follow}
        onClick={(event) => pick(follow(event))}
        onKeyDown={onKeyDown}
      >
        <canvas
          ref={drawPreview}
          width={preview.width}
          height={preview.height}
          style={{ imageRendering: Math.max(width, height) <= ICON_SIDE ? 'pixelated' : 'auto' }}
        />
        {sample && (
          <div className={styles.loupe} style={place}>
            <canvas
              ref={(canvas) => canvas?.getContext('2d')?.putImageData(sample.pixels, 0, 0)}
              width={LOUPE_SIDE}
              height={LOUPE_SIDE}
            />
            <output>{sample.hex ?? 'Transparent'}</output>
          </div>
        )}
      </div>
      <p id={helpId} className={styles.help}>
        Arrow keys move, faster with Shift. Enter picks the pixel.
      </p>
    </div>
  );
}
