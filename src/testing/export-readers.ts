// Reads roles back out of exported files, without any of the project's own parsers.
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import ase from 'ase-util';
import Color from 'colorjs.io';
import postcss from 'postcss';
import { compileString } from 'sass';
import { transformWithOxc } from 'vite';
import { fileNamed, kebab, schemeName } from './export-themes.ts';

const byte = (channel) => Math.round(Math.min(1, Math.max(0, channel)) * 255);
const hexFromBytes = (bytes) => `#${Buffer.from(bytes).toString('hex')}`;
export const hexOf = (...color) =>
  /^#[\da-f]{6}$/.test(color[0])
    ? color[0]
    : hexFromBytes(new Color(...color).to('srgb').coords.map(byte));

/** Every colour that some text files spell in CSS's way, as hex. */
export const colorsIn = (files) =>
  files
    .flatMap(({ content }) => content.match(/#[\da-f]{6}\b|\b(?:rgb|oklch)\([\d.% ]+\)/gi) ?? [])
    .map((color) => hexOf(color));

export const parseXml = (text) =>
  new DOMParser({ onError: onWarningStopParsing }).parseFromString(text, 'text/xml');

export const elements = (node, tag) => Array.from(node.getElementsByTagName(tag));

export const declarations = (rule) =>
  new Map(rule.nodes.filter(({ type }) => type === 'decl').map(({ prop, value }) => [prop, value]));

export const compileScss = (theme, source) =>
  compileString(`@use "theme";\n${source}`, {
    importers: [
      {
        canonicalize: () => new URL('memory:theme'),
        load: () => ({ contents: theme, syntax: 'scss' }),
      },
    ],
    logger: {
      warn(message) {
        throw new Error(message);
      },
    },
  }).css;

/** The exports of a module that imports nothing. */
export async function runTypeScript(source) {
  const { code } = await transformWithOxc(source, 'theme.ts');
  const names = [...code.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
  return new Function(`${code.replace(/^export /gm, '')}\nreturn { ${names} };`)();
}

/** The value at a path, with aliases followed. */
export function tokenValue(tree, path) {
  const { $value } = path.split('.').reduce((group, name) => group[name], tree);
  const target = typeof $value === 'string' && /^\{(.*)\}$/.exec($value)?.[1];
  return target ? tokenValue(tree, target) : $value;
}

export const tokenHex = ({ colorSpace, components }) =>
  hexOf(colorSpace.replace('display-', ''), components);

export const readAse = (bytes) =>
  ase.read(Buffer.from(bytes)).map(({ name, entries }) => ({
    name,
    swatches: entries.map(({ name, color: { r, g, b } }) => ({
      name,
      hex: hexFromBytes([r, g, b].map(byte)),
    })),
  }));

export const readGpl = (text) =>
  [...text.matchAll(/^ *(\d+) +(\d+) +(\d+)\t(.+)$/gm)].map(([, red, green, blue, name]) => ({
    name,
    hex: hexFromBytes([red, green, blue].map(Number)),
  }));

function readCss([{ content }]) {
  const rules = postcss.parse(content).nodes.filter(({ type }) => type === 'rule');
  return ({ mode, level }) => {
    const values = declarations(
      rules.find(
        ({ selector }) =>
          selector.includes(`[data-theme="${mode}"]`) &&
          (level === 'standard' || selector.includes(`[data-contrast="${level}"]`)),
      ),
    );
    return (role) => hexOf(values.get(`--md-sys-color-${kebab(role)}`));
  };
}

/** All that follows each `name = Type(` in Dart or Kotlin, up to the next blank line. */
const constructorCalls = (code, id) =>
  code
    .match(new RegExp(`^ +(?:static const|val) ${id} = \\w*Color\\w*\\([^]*?\\n(?:\\n|\\})`, 'gm'))
    .join('');

const literalAfter = (code, name) =>
  `#${new RegExp(`\\s${name}(?::| =) Color\\(0xFF(\\w{6})\\)`).exec(code)[1].toLowerCase()}`;

function kotlinRole(code, role, families) {
  for (const { id } of families.filter(({ kind }) => kind !== 'accent')) {
    const on = `on${id[0].toUpperCase()}${id.slice(1)}`;
    const part = new Map([
      [id, 'color'],
      [on, 'onColor'],
      [`${id}Container`, 'container'],
      [`${on}Container`, 'onContainer'],
      [`${id}Text`, 'text'],
      [`${id}Hover`, 'hover'],
      [`${id}Pressed`, 'pressed'],
      [`${id}ContainerHover`, 'containerHover'],
      [`${id}Border`, 'border'],
    ]).get(role);
    if (part) return literalAfter(code.slice(code.indexOf(` ${id} = ColorFamily(`)), part);
  }
  return literalAfter(code.replace(/ColorFamily\([^]*?\n +\),/g, ''), role);
}

/** Swatch files name roles for people, so there the order tells which is which. */
const inOrder = (swatches) => (scheme) => {
  const label =
    scheme.level === 'standard' ? scheme.mode : `${scheme.mode}, ${scheme.level} contrast`;
  const own = swatches.filter(({ name }) => name.toLowerCase().startsWith(`${label} / `));
  return (role) => own[Object.keys(scheme.roles).indexOf(role)].hex;
};

/** For each format: files → scheme → role → hex. */
export const READERS = {
  css: readCss,
  tailwind: readCss,
  scss: ([{ content }], { schemes }) => {
    const source = Object.keys(schemes).map(
      (id) => `.${id} { @include theme.variables("${schemeName(id)}"); }`,
    );
    const rules = postcss.parse(compileScss(content, source.join('\n'))).nodes;
    return ({ id }) => {
      const values = declarations(rules.find(({ selector }) => selector === `.${id}`));
      return (role) => hexOf(values.get(`--md-sys-color-${kebab(role)}`));
    };
  },
  dtcg:
    (files) =>
    ({ id }) => {
      const tree = {
        ...JSON.parse(fileNamed(files, '/base.tokens.json')),
        ...JSON.parse(fileNamed(files, `/${schemeName(id)}.tokens.json`)),
      };
      return (role) => tokenValue(tree, `color.${kebab(role)}`).hex;
    },
  typescript: async ([{ content }]) => {
    const { themes } = await runTypeScript(content);
    return ({ id }) =>
      (role) =>
        themes[id].colors[role];
  },
  'material-json':
    ([{ content }]) =>
    ({ id }) => {
      const roles = JSON.parse(content).schemes[schemeName(id)];
      return (role) => roles[role].toLowerCase();
    },
  figma:
    (files) =>
    ({ id }) => {
      const tree = JSON.parse(fileNamed(files, `${schemeName(id)}.tokens.json`));
      return (role) => tokenHex(tokenValue(tree, `color.${kebab(role)}`));
    },
  'tokens-studio':
    ([{ content }]) =>
    ({ id }) => {
      const sets = JSON.parse(content);
      const { selectedTokenSets } = sets.$themes.find((theme) => theme.id === schemeName(id));
      const tree = Object.assign({}, ...Object.keys(selectedTokenSets).map((name) => sets[name]));
      return (role) => tokenValue(tree, `color.${kebab(role)}`);
    },
  flutter:
    ([{ content }]) =>
    ({ id }) => {
      const code = constructorCalls(content, id);
      return (role) => literalAfter(code, role === 'inverseOnSurface' ? 'onInverseSurface' : role);
    },
  compose:
    ([{ content }], { families }) =>
    ({ id }) => {
      const code = constructorCalls(content, id);
      return (role) => kotlinRole(code, role, families);
    },
  android:
    (files) =>
    ({ mode, level }) => {
      const xml = parseXml(fileNamed(files, `values${mode === 'dark' ? '-night' : ''}/colors.xml`));
      const colors = new Map(
        elements(xml, 'color').map((e) => [e.getAttribute('name'), e.textContent]),
      );
      const suffix = level === 'standard' ? '' : `_${level}Contrast`;
      return (role) => colors.get(`md_theme_${role}${suffix}`).toLowerCase();
    },
  xcode:
    (files) =>
    ({ mode, level }) =>
    (role) => {
      const asset = `/theme${role[0].toUpperCase()}${role.slice(1)}`;
      // An asset whose symbol would be another's has a word more.
      const name = [asset, `${asset}Set`]
        .map((each) => `${each}.colorset/Contents.json`)
        .find((each) => files.some((file) => file.name.endsWith(each)));
      const wanted = [mode, level].filter((word) => word === 'dark' || word === 'high').join();
      const { components } = JSON.parse(fileNamed(files, name)).colors.find(
        ({ appearances = [], color }) =>
          appearances.map(({ value }) => value).join() === wanted &&
          color['color-space'] === 'srgb',
      ).color;
      return hexFromBytes([components.red, components.green, components.blue].map(byte));
    },
  ase: ([{ content }]) => inOrder(readAse(content).flatMap(({ swatches }) => swatches)),
  gpl: ([{ content }]) => inOrder(readGpl(content)),
  svg: ([{ content }]) => {
    const cells = new Map(elements(parseXml(content), 'g').map((g) => [g.getAttribute('id'), g]));
    return ({ id }) =>
      (role) =>
        elements(cells.get(`${schemeName(id)}_${kebab(role)}`), 'rect')[0].getAttribute('fill');
  },
};
