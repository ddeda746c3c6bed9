// Measures text as the browser paints it: its ground is read from a screenshot.
import { PNG } from 'pngjs';

/** Runs in the page. Each piece of enabled text, with its colour, its opacity and a point on it. */
function findTexts() {
  const roots = [document];
  const elements = [];
  for (const root of roots) {
    for (const element of root.querySelectorAll('*')) {
      elements.push(element);
      if (element.shadowRoot) roots.push(element.shadowRoot);
    }
  }
  for (const animation of roots.flatMap((root) => root.getAnimations())) {
    if (animation.effect.getTiming().iterations !== Infinity) animation.finish();
  }
  const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const channels = (color) => {
    const [, alpha = 1] = /(?:\/|rgba\(.*,) ([\d.]+)\)$/.exec(color) ?? [];
    pen.fillStyle = `rgb(from ${color} r g b / 1)`;
    pen.fillRect(0, 0, 1, 1);
    return [...pen.getImageData(0, 0, 1, 1).data.slice(0, 3), Number(alpha)];
  };
  const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
  const texts = [];
  function add(text, holder, box, pseudo) {
    const style = getComputedStyle(holder, pseudo);
    let opacity = pseudo ? Number(style.opacity) : 1;
    for (let each = holder; each; each = parentOf(each)) {
      if (each.matches(':disabled, .Mui-disabled, [aria-disabled=true]')) return;
      opacity *= Number(getComputedStyle(each).opacity);
    }
    const [red, green, blue, alpha] = channels(style.color);
    if (!box || box.width < 3 || style.visibility !== 'visible' || alpha * opacity === 0) return;
    const point = [box.x + Math.min(box.width / 2, 20), box.y + box.height / 2].map(Math.floor);
    texts.push({ text, color: [red, green, blue], opacity: alpha * opacity, point });
  }
  for (const element of elements) {
    if (
      element.matches(
        'input:not([type=checkbox], [type=radio], [type=range], [aria-hidden]), select',
      )
    ) {
      const text = element.value || element.placeholder;
      const pseudo = element.value ? null : '::placeholder';
      if (text) add(text, element, element.getBoundingClientRect(), pseudo);
    } else if (element.matches('input.tab, input.btn')) {
      add(element.ariaLabel, element, element.getBoundingClientRect());
    }
    for (const node of element.childNodes) {
      if (node.nodeType !== Node.TEXT_NODE || !/\w/.test(node.data)) continue;
      const range = new Range();
      range.selectNode(node);
      add(node.data.trim(), parentOf(node), range.getClientRects()[0]);
    }
  }
  return texts;
}

// WCAG 2, written out here so that the product's own code does not judge itself.
const linear = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
const ratioOf = (...colors) => {
  const [darker, lighter] = colors.map(luminance).toSorted((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
};
const hex = (bytes) => `#${Buffer.from(bytes).toString('hex')}`;

/** A page under test has this rule, which uncovers the ground and leaves each text's `color`. */
export const HIDE_TEXT = `* {
  -webkit-text-fill-color: transparent !important;
  text-shadow: none !important;
  text-decoration: none !important;
}`;

const sessions = new WeakMap();

function sessionOf(page) {
  if (!sessions.has(page)) sessions.set(page, page.context().newCDPSession(page));
  return sessions.get(page);
}

/** Playwright's own screenshot takes several times as long, to compress the picture. */
async function screenshot(page, height) {
  const clip = { x: 0, y: 0, ...page.viewportSize(), scale: 1 };
  clip.height = Math.min(clip.height, height);
  const { data } = await (
    await sessionOf(page)
  ).send('Page.captureScreenshot', { clip, optimizeForSpeed: true });
  return PNG.sync.read(Buffer.from(data, 'base64'), { checkCRC: false });
}

export async function paintedTexts(page) {
  const texts = await page.evaluate(findTexts);
  const shot = await screenshot(page, 1 + Math.max(...texts.map(({ point }) => point[1])));
  return texts.map(({ text, color, opacity, point: [x, y] }) => {
    if (x >= shot.width || y >= shot.height) throw new Error(`“${text}” is outside the window.`);
    const start = (y * shot.width + x) * 4;
    const ground = [...shot.data.subarray(start, start + 3)];
    const ink = color.map((byte, index) =>
      Math.round(byte * opacity + ground[index] * (1 - opacity)),
    );
    return { text, ink: hex(ink), ground: hex(ground), ratio: ratioOf(ink, ground) };
  });
}

const CONTROLS = /^(?:a|button|input|select|textarea)$/;

/** Each state's pseudo-classes, and the events by which a library's script learns of it. */
export const STATES = {
  rest: { classes: [], events: [] },
  hovered: { classes: ['hover'], events: ['pointerenter'] },
  focused: { classes: ['focus', 'focus-visible', 'focus-within'], events: ['focus', 'focusin'] },
};

/** Puts every element in a state at once, so that one screenshot shows them all. */
export async function enterState(page, name) {
  const { classes, events } = STATES[name];
  const session = await sessionOf(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const nodes = [(await session.send('DOM.getDocument', { depth: -1, pierce: true })).root];
  for (const { children = [], shadowRoots = [] } of nodes) {
    nodes.push(...children, ...shadowRoots.filter((root) => root.shadowRootType === 'open'));
  }
  const takesFocus = ({ localName, attributes }) =>
    CONTROLS.test(localName) || attributes.includes('tabindex');
  await Promise.all(
    nodes
      .filter((node) => node.nodeType === 1 && (name !== 'focused' || takesFocus(node)))
      .map(({ nodeId }) =>
        session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: classes }),
      ),
  );
  await page.locator('body *').evaluateAll((elements, types) => {
    for (const element of elements.filter((each) => each.matches(':hover, :focus'))) {
      for (const type of types) {
        const bubbles = type === 'focusin';
        element.dispatchEvent(
          new PointerEvent(type, { bubbles, isPrimary: true, pointerType: 'mouse' }),
        );
      }
    }
  }, events);
}
