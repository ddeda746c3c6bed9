import { useCallback, useLayoutEffect, useRef } from 'react';
import type { RgbGamut } from '../../../color/rgb.ts';
import { useAppearance } from '../../../state/appearance.ts';
import type { Figure } from '../theme-figure.ts';
import { drawAxes } from './draw-axes.ts';
import { drawTheme } from './draw-theme.ts';
import { penFor } from './pen.ts';
import type { Viewpoint } from './viewpoint.ts';

/** The flat layers under and over the cloud. An edit repaints the upper one, and leaves the cloud alone. */
export function useLayers(figure: Figure, chosenId: string, screen: RgbGamut) {
  const under = useRef<HTMLCanvasElement>(null);
  const over = useRef<HTMLCanvasElement>(null);
  const viewpoint = useRef<Viewpoint>(null);

  const paintTheme = useCallback(() => {
    const view = viewpoint.current;
    const pen = view && over.current && penFor(over.current, view, screen, figure.isRough);
    if (pen) drawTheme(pen, view, figure, chosenId);
  }, [figure, chosenId, screen]);

  const paint = useCallback(
    (view: Viewpoint | null) => {
      viewpoint.current = view;
      const pen = view && under.current && penFor(under.current, view, screen);
      if (pen) drawAxes(pen, view);
      paintTheme();
    },
    [paintTheme, screen],
  );

  useLayoutEffect(() => paintTheme(), [paintTheme]);
  useLayoutEffect(() => useAppearance.subscribe(() => paint(viewpoint.current)), [paint]);

  return { under, over, viewpoint, paint };
}
