import { useCallback, useLayoutEffect, useRef } from 'react';
import type { RgbGamut } from '../../../color/rgb.ts';
import { useAppearance } from '../../../state/appearance.ts';
import type { Figure } from '../theme-figure.ts';
import { drawAxes } from './draw-axes.ts';
import { drawTheme } from './draw-theme.ts';
import { penFor } from './pen.ts';
import type { Viewpoint } from './viewpoint.ts';

/** The flat layers under and over the cloud. An edit repaints these, and leaves the cloud alone. */
export function useLayers(figure: Figure, chosenId: string, screen: RgbGamut) {
  const under = useRef<HTMLCanvasElement>(null);
  const over = useRef<HTMLCanvasElement>(null);
  const viewpoint = useRef<Viewpoint>(null);

  const paint = useCallback(
    (view: Viewpoint | null) => {
      viewpoint.current = view;
      if (!view || !under.current || !over.current) return;
      const [axes, theme] = [under.current, over.current].map((each) => penFor(each, view, screen));
      if (axes) drawAxes(axes, view);
      if (theme) drawTheme(theme, view, figure, chosenId);
    },
    [figure, chosenId, screen],
  );

  useLayoutEffect(() => {
    const repaint = () => paint(viewpoint.current);
    repaint();
    return useAppearance.subscribe(repaint);
  }, [paint]);

  return { under, over, viewpoint, paint };
}
