// Android's resources: the colours of colors.xml, and the themes that refer to them.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { withinDepth } from '../../decode.ts';
import type { Findings } from '../../findings.ts';
import { SyntaxProblem } from '../../json.ts';
import { schemeOfFile } from '../../names.ts';
import { cssFromArgb } from '../argb.ts';
import type { LinkedValues } from '../linked-values.ts';
import { notRead, SVG } from '../other-kinds.ts';
import type { Constant } from './constants.ts';

function rootOf(text: string): XmlElement | null {
  const start = text.search(/\S/);
  // The declaration has to come first, so blank lines before it go after it, and keep the count.
  const xml = text.slice(start).replace(/^(?:<\?xml[^>]*>)?/i, text.slice(0, start));
  try {
    return withinDepth(() => parseXml(xml, { ignoreUndefinedEntities: true })).root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new SyntaxProblem(
      'XML',
      error.line,
      error.message.split(' (line')[0]?.slice(0, 80) ?? '',
    );
  }
}

const elementsIn = (parent: XmlElement | null) =>
  (parent?.children ?? []).filter((child) => child instanceof XmlElement);

function colorIn(text: string): Pick<Constant, 'css' | 'refersTo'> | null {
  if (text.startsWith('#')) return { css: cssFromArgb(text) };
  const [, isSystem, name] = /^@(android:)?color\/(.+)$/i.exec(text) ?? [];
  if (!name) return null;
  return isSystem && /^(?:white|black|transparent)$/i.test(name)
    ? { css: name }
    : { refersTo: name };
}

export function readAndroidResources(
  file: string,
  text: string,
  findings: Findings,
  linked: LinkedValues,
) {
  if (!/<resources[\s>]/i.test(text)) {
    // A swatch sheet has nothing to read but the settings in its comment.
    if (findings.embedded.at(-1)?.file === file) return;
    if (/<svg[\s>]/i.test(text)) throw notRead(SVG);
    if (/<(?:!doctype html|html|head|body|div|style)[\s>]/i.test(text)) {
      throw notRead({ label: 'a web page', advice: 'Import its style sheet instead.' });
    }
    throw notRead({ label: 'XML other than Android’s resources' });
  }
  const scheme = schemeOfFile(file);
  const place = { file, scheme, group: scheme === 'dark' ? 'Night' : '' };
  const constants: Constant[] = [];
  function add(name: string, element: XmlElement): void {
    findings.count(1);
    const value = withinDepth(() => element.text).trim();
    const color = colorIn(value);
    if (color) constants.push({ name, place, ...color });
    else if (/^color$/i.test(element.name)) findings.addColor(place, name, value);
    else findings.addOther(place, name, value);
  }
  const nameOf = ({ attributes }: XmlElement) => (attributes.name ?? attributes.NAME ?? '').trim();
  for (const element of elementsIn(rootOf(text))) {
    const items = elementsIn(element);
    if (items.length === 0) add(nameOf(element), element);
    items.forEach((item, index) => add(`${nameOf(element)}.${nameOf(item) || index}`, item));
  }
  linked.constants.push(constants);
  findings.formats.add('Android resources');
}
