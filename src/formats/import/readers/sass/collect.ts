import { list } from 'postcss';
import type { Findings } from '../../findings.ts';
import { schemeOfFile, stemOf } from '../../names.ts';
import type { Dialect } from '../css/parse.ts';
import type { Variable } from '../css/variables.ts';
import { keyOf, moduleOf, type SassVariable } from './lookup.ts';

const FLAGS = /!\s*(?:default|global|important)\b/gi;
/** Angular Material's generator names its seeds only in a comment. */
const ANGULAR_SEEDS = /palettes are generated from (.{1,400})/i;

/** Gathers the variables of one sheet, each with the declarations that were in force before it. */
export function createSassCollector(file: string, dialect: Dialect, findings: Findings) {
  const variables: SassVariable[] = [];
  const inForce = new Map<string, SassVariable>();
  const modules = new Map<string, string>();
  const scheme = /tonewright:/.test(findings.texts.get(file) ?? '')
    ? undefined
    : schemeOfFile(file);
  const place = { file, scheme, group: scheme && scheme !== 'light' ? stemOf(file) : '' };

  function create(name: string, value: string): SassVariable {
    const isLess = dialect === 'Less';
    const text = (isLess ? value.replace(/@(?=[\w-])/g, '$') : value).replace(FLAGS, '').trim();
    // In Less the last declaration holds everywhere, even above it.
    const earlier = isLess
      ? []
      : [...text.matchAll(/\$[\p{L}\d_-]+/gu)].map(([used]) => keyOf(used));
    return {
      name,
      text,
      place,
      isLess,
      modules,
      isDefault: /!\s*default/i.test(value),
      earlier: new Map(earlier.map((key) => [key, inForce.get(key)])),
    };
  }

  function declare(name: string, value: string, isConfigured = false): void {
    findings.count(1);
    const variable = { ...create(name, value), isConfigured };
    const before = inForce.get(keyOf(name));
    if (before && variable.isDefault && before.text !== 'null') return;
    if (before) before.isReplaced = true;
    inForce.set(keyOf(name), variable);
    variables.push(variable);
  }

  return {
    variables,
    declare,

    /** A custom property whose value Sass would work out. */
    fillIn(target: Variable): void {
      if (dialect === 'CSS' || !/[$@]|#\{/.test(target.text)) return;
      variables.push({ ...create(target.name, target.text), target });
    },

    /** `@use "bootstrap" with ($primary: teal)` declares variables too. */
    configure(params: string): void {
      const [, path, namespace] = /^["']([^"']+)["']\s+as\s+([\w-]+)/.exec(params) ?? [];
      if (path && namespace) modules.set(namespace, moduleOf(path));
      const [, settings = ''] = /\bwith\s*\((.*)\)/is.exec(params) ?? [];
      for (const setting of list.comma(settings)) {
        const [, name, value] = /^(\$[\w-]+)\s*:(.*)$/s.exec(setting) ?? [];
        if (name && value) declare(name, value, true);
      }
    },

    readComment(text: string): void {
      const seeds = ANGULAR_SEEDS.exec(text)?.[1] ?? '';
      for (const [, name = '', hex = ''] of seeds.matchAll(/([a-z][a-z -]*): (#[\da-f]{6})\b/gi)) {
        findings.addColor({ file, group: '' }, name, hex);
      }
    },
  };
}
