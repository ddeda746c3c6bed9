// The script of the frame. It is built apart from the app, and loads only the library that is shown.
import type { ShownLibrary } from '../shown-libraries.ts';
import type { FrameWindow, Sample } from './sample.ts';

const SAMPLES: Record<ShownLibrary, () => Promise<{ default: Sample }>> = {
  mui: () => import('./mui/mui.tsx'),
  bootstrap: () => import('./bootstrap.ts'),
  daisyui: () => import('./daisyui.ts'),
  materialWeb: () => import('./material-web.ts'),
};

const root = document.getElementById('sample') ?? document.body;
let restyle: Promise<ReturnType<Sample>> | undefined;

const frame: FrameWindow = window;
frame.show = async (library, mode, file) => {
  restyle ??= SAMPLES[library]().then(({ default: sample }) => sample(root, mode));
  (await restyle)(file);
};

// The frame is as tall as its content, so that light and dark scroll together.
new ResizeObserver(() => {
  frameElement?.setAttribute('height', String(Math.ceil(root.getBoundingClientRect().height)));
}).observe(root);

// The links lead nowhere, and following one would add a step to the browser's history.
addEventListener('click', (event) => {
  if (event.target instanceof Element && event.target.closest('a')) event.preventDefault();
});
