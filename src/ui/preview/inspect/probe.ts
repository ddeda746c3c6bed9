// Finds which roles paint what by asking the browser: for a moment, each role's variable holds a
// colour that encodes its number. So two roles of equal colour are told apart, and no component
// has to declare its roles.
import { roleVariable } from '../../../theme/tokens/css-variables.ts';
import { shadowColorVariable } from '../../../theme/tokens/shadow-variables.ts';

export type Part = 'Fill' | 'Text' | 'Icon' | 'Line' | 'Shadow';

export interface Paint {
  part: Part;
  role: string;
  /** False for a veil, such as a state layer or a disabled control's colour. */
  isOpaque: boolean;
}

export type PaintReader = (element: Element) => Paint[];

const MARK_BLUE = 77;
const SHADES = ['key', 'ambient'] as const;
const SIDES = ['top', 'right', 'bottom', 'left'];

/** Plain colours are computed as `rgb()`, and mixed ones as `color(srgb)`. */
const COLOR = /rgba?\([^)]+\)|color\(srgb [^)]+\)/g;

function decode(value: string, roles: readonly string[]): Omit<Paint, 'part'>[] {
  return (value.match(COLOR) ?? []).flatMap((color) => {
    const channels = (color.match(/[\d.]+(?:e-?\d+)?/g) ?? []).map(Number);
    const [red = 0, green = 0, blue] = channels.map((channel) =>
      Math.round(color.startsWith('rgb') ? channel : channel * 255),
    );
    const alpha = channels[3] ?? 1;
    const role = blue === MARK_BLUE && alpha > 0 ? roles[red * 256 + green] : undefined;
    return role ? [{ role, isOpaque: alpha === 1 }] : [];
  });
}

export const ownTexts = (element: Element): Node[] =>
  [...element.childNodes].filter((node) => node instanceof Text && node.data.trim() !== '');

const isIcon = (element: Element): boolean => element.classList.contains('lucide');

function boxValues(style: CSSStyleDeclaration): [Part, string][] {
  const borders = SIDES.filter((side) => style.getPropertyValue(`border-${side}-width`) !== '0px');
  return [
    ['Fill', style.backgroundColor + style.backgroundImage],
    ['Line', borders.map((side) => style.getPropertyValue(`border-${side}-color`)).join()],
    ['Line', style.outlineStyle === 'none' ? '' : style.outlineColor],
    ['Shadow', style.boxShadow],
  ];
}

function paintedValues(element: Element): [Part, string][] {
  const style = getComputedStyle(element);
  if (style.visibility === 'hidden' || style.opacity === '0') return [];
  if (isIcon(element)) return [['Icon', style.color]];
  if (element.closest('.lucide')) return [];
  if (element instanceof SVGElement) {
    if (!(element instanceof SVGGeometryElement)) return [];
    const resolve = (value: string) => (value === 'currentcolor' ? style.color : value);
    return [
      ['Fill', resolve(style.fill)],
      ['Line', resolve(style.stroke)],
    ];
  }
  const hasText = element instanceof HTMLInputElement || ownTexts(element).length > 0;
  const decorations = ['::before', '::after']
    .map((pseudo) => getComputedStyle(element, pseudo))
    .filter(({ content }) => content !== 'none');
  return [['Text', hasText ? style.color : ''], ...[style, ...decorations].flatMap(boxValues)];
}

/** Runs `work` with a reader of the scope's elements. All is put back before the browser paints. */
export function probe<Result>(
  scope: HTMLElement,
  roles: readonly string[],
  work: (read: PaintReader) => Result,
): Result {
  const { style } = scope;
  const marked = [
    ...roles.map((role, index) => ({ name: roleVariable(role), index })),
    // A shadow's colours are made from the shadow role, but are variables of their own.
    ...SHADES.map((part) => ({ name: shadowColorVariable(part), index: roles.indexOf('shadow') })),
  ];
  const kept = marked.map(({ name }) => [name, style.getPropertyValue(name)] as const);
  for (const { name, index } of marked) {
    style.setProperty(name, `rgb(${index >> 8} ${index & 255} ${MARK_BLUE})`);
  }
  try {
    return work((element) =>
      paintedValues(element).flatMap(([part, value]) =>
        decode(value, roles).map((found) => ({ part, ...found })),
      ),
    );
  } finally {
    for (const [name, value] of kept) style.setProperty(name, value);
  }
}
