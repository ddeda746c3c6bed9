import { expect, openApp, openView } from './app.ts';

export const solid = (page) => page.getByRole('application', { name: /Colour solid/ });
export const choose = (page, name) =>
  page.getByRole('tabpanel').getByRole('radio', { name, exact: true }).check();

const LAYERS = { cloud: 0, axes: 1, theme: 2 };
export const layer = (page, name) => solid(page).locator('canvas').nth(LAYERS[name]);

/** Counts what the page asks of WebGL and of the cloud's worker, in `window.spy`. */
function installSpy() {
  const spy = (window.spy = { draws: [], arrivals: [], clouds: 0, contexts: new Set() });
  const after = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...args) {
      note.call(this, ...args);
      return original.apply(this, args);
    };
  };
  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['drawElements', 'drawArrays']) {
    after(gl, name, function () {
      const program = this.getParameter(this.CURRENT_PROGRAM);
      spy.arrivals.push(this.getUniform(program, this.getUniformLocation(program, 'arrival')));
      spy.draws.push(document.timeline.currentTime);
      spy.contexts.add(this);
    });
  }
  after(Worker.prototype, 'postMessage', ({ path }) => path?.[0] === 'cloud' && spy.clouds++);
}

export const drawCount = (page) => page.evaluate(() => spy.draws.length);

function refuseWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
  };
}

async function openGamut(page, fragment, initScript) {
  await page.addInitScript(initScript);
  await openApp(page, fragment);
  await openView(page, 'Gamut');
}

/** Without WebGL, because drawing the solid in software takes longer than a test of the charts. */
export const openCharts = (page, fragment = 'v=1') => openGamut(page, fragment, refuseWebGl);

export async function openSolid(page, fragment = 'v=1') {
  await openGamut(page, fragment, installSpy);
  await expect.poll(() => drawCount(page)).toBeGreaterThan(0);
}

export const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);

/** A layer's opaque pixels: their number, their colours, and the middle of those of one colour. */
export const readPixels = (page, name, wanted = '') =>
  layer(page, name).evaluate((canvas, hex) => {
    const { width, height } = canvas;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(canvas, 0, 0);
    const pixels = new DataView(context.getImageData(0, 0, width, height).data.buffer);
    const target = Number.parseInt(hex.slice(1), 16);
    const colors = new Set();
    const sum = { x: 0, y: 0, found: 0, count: 0 };
    for (let index = 0; index < width * height; index++) {
      const rgba = pixels.getUint32(index * 4);
      if ((rgba & 255) < 255) continue;
      sum.count++;
      colors.add(rgba >>> 8);
      if (rgba >>> 8 !== target) continue;
      sum.found++;
      sum.x += index % width;
      sum.y += Math.floor(index / width);
    }
    const scale = canvas.clientWidth / width / sum.found;
    const middle = sum.found > 50 ? { x: sum.x * scale, y: sum.y * scale } : null;
    return { count: sum.count, colors: [...colors].join(), middle };
  }, wanted);

/** Where the marker of a colour is drawn, once it is. */
export async function markerOf(page, hex) {
  const find = async () => (await readPixels(page, 'theme', hex)).middle;
  await expect.poll(find).not.toBeNull();
  return find();
}
