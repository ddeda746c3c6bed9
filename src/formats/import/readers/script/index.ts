// JavaScript and TypeScript: Tailwind configs, MUI themes, and any module of colours.
import type { Node, Program } from '@babel/types';
import { quote } from '../../../../lib/messages.ts';
import { checkDepth, withinDepth } from '../../decode.ts';
import type { Findings } from '../../findings.ts';
import { SyntaxProblem, type JsonObject } from '../../json.ts';
import { OBJECT_PART } from '../language.ts';
import type { LinkedValues } from '../linked-values.ts';
import { createAllowance } from '../references.ts';
import { withNamedItems } from '../tokens/named-items.ts';
import { calleeName, createEvaluator } from './evaluate.ts';
import { Scope } from './scope.ts';
import { nodesIn, parseLiteral, parseProgram } from './syntax.ts';
import { createObject, isObject, Unknown } from './values.ts';

const MAKES_THEME = /^(?:create|extend)(?:Mui)?Theme$|^createVuetify$/;

/** The value as plain data. What would have to be run is left out of it, and listed. */
function withoutUnknowns(file: string, text: string, root: unknown, findings: Findings): unknown {
  const spend = createAllowance();
  function visit(value: unknown, path: string[]): unknown {
    spend();
    checkDepth(path.length);
    if (value instanceof Unknown) {
      const { node, module } = value;
      const code = text
        .slice(node.start ?? 0, node.end ?? 0)
        .slice(0, 200)
        .replace(/\s+/g, ' ');
      const reason = module
        ? `It comes from ${quote(module)}, and imports are not followed.`
        : 'It would have to be run, and scripts are only read.';
      findings.count(1);
      const name = path.join('.').replace(/…\d+$/, () => `…${code.slice(0, 40)}`);
      findings.addOther({ file, group: '' }, name || code.slice(0, 40), code, reason).isUnread =
        true;
      return undefined;
    }
    if (Array.isArray(value))
      return value.map((item, at) => visit(item, [...path, String(at)]) ?? null);
    if (!isObject(value)) return value;
    const object = createObject();
    for (const [key, entry] of Object.entries(value)) {
      const known = visit(entry, [...path, key]);
      if (known !== undefined) object[key] = known;
    }
    const isEmptied = path.length > 0 && Object.keys(object).length === 0;
    return isEmptied ? undefined : object;
  }
  return visit(root, []);
}

/** What a module exports without a name, or a bare call such as `createTheme({ … })`. */
function unnamedValues({ body }: Program): Node[] {
  return body.flatMap((statement) => {
    if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
    if (statement.type !== 'ExpressionStatement') return [];
    const { expression } = statement;
    if (expression.type !== 'AssignmentExpression') return expression;
    const { left, right } = expression;
    const property = left.type === 'MemberExpression' ? left.property : left;
    if (property.type !== 'Identifier' || /^(?:exports|config|default)$/.test(property.name))
      return right;
    // `exports.blue = …` is read as an object with that one property.
    const named = {
      type: 'ObjectProperty',
      key: property,
      value: right,
      computed: false,
      shorthand: false,
    } as const;
    return { type: 'ObjectExpression', properties: [named] } satisfies Node;
  });
}

/** One tree for a module: its default export at the top, and each constant under its name. */
function treeOf(program: Program, text: string): JsonObject {
  const { evaluate, seen } = createEvaluator(text);
  const scope = new Scope();
  scope.declare(program.body, evaluate);
  const constants = scope.names
    .filter((name) => !scope.imported.has(name))
    .map((name) => [name, scope.valueOf(name)] as const);
  const unnamed = unnamedValues(program).map((node) => evaluate(node, scope));
  // A theme that is made inside a component.
  for (const node of nodesIn(program)) {
    if (node.type !== 'CallExpression' || seen.has(node)) continue;
    if (MAKES_THEME.test(calleeName(node))) unnamed.push(evaluate(node, scope));
  }
  const tree = createObject();
  for (const value of unnamed)
    if (isObject(value) || Array.isArray(value)) Object.assign(tree, value);
  const exported = new Set(unnamed);
  for (const [name, value] of constants) {
    const isHelper = value instanceof Unknown && (value.module || /Function/.test(value.node.type));
    if (!isHelper && !exported.has(value)) tree[name] ??= value;
  }
  const [only] = unnamed;
  if (only instanceof Unknown && Object.keys(tree).length === 0) tree.default = only;
  return tree;
}

export function readScript(file: string, text: string, findings: Findings, linked: LinkedValues) {
  const isPart = OBJECT_PART.test(text.trimStart());
  const code = isPart ? `export default {${text.replace(/[\s;]{1,99}$/, '')}\n}` : text;
  const tree = withinDepth(() => treeOf(parseProgram(code), code));
  const json = withNamedItems(withoutUnknowns(file, code, tree, findings));
  const isTailwind = /tailwind/i.test(file + text.slice(0, 2000)) || /\bextend: ?\{/.test(text);
  const other = /\bcreateTheme\(/.test(text) && /\bpalette\b/.test(text) ? 'MUI theme' : 'Script';
  linked.tokenFiles.push([{ file, json, format: isTailwind ? 'Tailwind config' : other }]);
}

/** JSON5 is a JavaScript literal, and so is what people copy out of a script. */
export function parseJson5(file: string, text: string, findings: Findings): unknown {
  const literal = parseLiteral(text);
  if (literal.type !== 'ObjectExpression' && literal.type !== 'ArrayExpression') {
    throw new SyntaxProblem('JSON', 1, 'more text follows the end of the data');
  }
  const value = withinDepth(() => createEvaluator(text).evaluate(literal, new Scope()));
  return withoutUnknowns(file, text, value, findings);
}
