const MARGIN = 16;
const SCALE = 3;

/**
 * A chart as an SVG file that stands alone, with the page's text colour, font and background
 * written in.
 */
export function standaloneSvg(chart: SVGSVGElement, paper: string): string {
  const copy = document.importNode(chart, true);
  const { width, height } = chart.viewBox.baseVal;
  const box = { x: -MARGIN, y: -MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const element = (name: string) => document.createElementNS(chart.namespaceURI, name);
  function withAttributes(target: Element, attributes: Record<string, string | number>) {
    for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, `${value}`);
    return target;
  }

  withAttributes(copy, {
    viewBox: Object.values(box).join(' '),
    width: box.width * SCALE,
    height: box.height * SCALE,
    color: getComputedStyle(chart).color,
    'font-family': 'Inter, system-ui, sans-serif',
  });
  copy.prepend(
    Object.assign(element('title'), { textContent: chart.ariaLabel }),
    withAttributes(element('rect'), { ...box, fill: paper }),
  );
  return new XMLSerializer().serializeToString(copy);
}
