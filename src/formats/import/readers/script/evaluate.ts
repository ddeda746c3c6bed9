// Reads what a script's text says of its values. Nothing in it is ever run.
import type {
  CallExpression,
  ConditionalExpression,
  Function as FunctionNode,
  MemberExpression,
  Node,
} from '@babel/types';
import { MODES, type Mode } from '../../../../theme/roles.ts';
import { dig } from '../../json.ts';
import { schemeNamedBy } from '../../names.ts';
import { checkedLength, createAllowance } from '../references.ts';
import { Scope } from './scope.ts';
import { createObject, isObject, mergeDeeply, Unknown } from './values.ts';

/** These give back the objects that they are given, merged: `createTheme`, `defineConfig`. */
const PASSES_ON =
  /theme|config|preset|tokens|system|vuetify|merge|^(?:with[A-Z]|define|freeze$|assign$|responsiveFontSizes$)/i;

const isPlain = (value: unknown) => typeof value === 'string' || typeof value === 'number';

export function calleeName({ callee }: CallExpression): string {
  const last = callee.type === 'MemberExpression' ? callee.property : callee;
  return last.type === 'Identifier' ? last.name : '';
}

/** The string that is compared says most, as in `darkMode === 'light'`. Contrast is no mode. */
function modeTestedBy(test: string): Mode | undefined {
  const scheme = schemeNamedBy(/["'`].*["'`]/.exec(test)?.[0] ?? '') ?? schemeNamedBy(test);
  return /contrast/i.test(test) ? undefined : MODES.find((mode) => mode === scheme);
}

export function createEvaluator(text: string) {
  const spend = createAllowance(10_000_000);
  /** The calls that have been read. */
  const seen = new Set<Node>();

  const keyOf = (key: Node, isComputed: boolean, scope: Scope) =>
    key.type === 'Identifier' && !isComputed ? key.name : evaluate(key, scope);

  function joined(node: Node, parts: unknown[]): unknown {
    const whole = parts.every(isPlain) && checkedLength(parts.join(''));
    return typeof whole === 'string' ? whole : new Unknown(node);
  }

  function objectOf(properties: readonly Node[], scope: Scope) {
    const object = createObject();
    for (const node of properties) {
      if (node.type === 'SpreadElement') {
        const spread = evaluate(node.argument, scope);
        if (spread instanceof Unknown) object[`…${node.loc?.start.line}`] = spread;
        for (const [key, value] of isObject(spread) ? Object.entries(spread) : []) {
          spend();
          object[key] = value;
        }
      } else if (node.type === 'ObjectProperty') {
        const key = keyOf(node.key, node.computed, scope);
        if (isPlain(key)) object[key] = evaluate(node.value, scope);
        else object[`…${node.loc?.start.line}`] = new Unknown(node.key);
      } else if (node.type === 'TSEnumMember' && node.initializer) {
        object[String(keyOf(node.id, false, scope))] = evaluate(node.initializer, scope);
      }
    }
    return object;
  }

  function memberOf(node: MemberExpression, scope: Scope): unknown {
    const owner = evaluate(node.object, scope);
    if (owner instanceof Unknown) return new Unknown(node, owner.module);
    const key = keyOf(node.property, node.computed, scope);
    return (isPlain(key) ? dig(owner, String(key)) : undefined) ?? new Unknown(node);
  }

  function resultOf(node: CallExpression, scope: Scope): unknown {
    seen.add(node);
    const name = calleeName(node);
    const [first] = node.arguments;
    if (name === 'require' && first?.type === 'StringLiteral')
      return new Unknown(node, first.value);
    const given = PASSES_ON.test(name) ? node.arguments.map((each) => evaluate(each, scope)) : [];
    const objects = given.filter(isObject);
    return objects.length > 0 ? mergeDeeply(objects, spend) : new Unknown(node);
  }

  /** A function whose text ends in an object, as in `colors: () => ({ … })`, stands for that. */
  function returnedBy(node: FunctionNode, outer: Scope): unknown {
    const scope = new Scope(outer);
    for (const parameter of node.params) scope.hide(parameter);
    const statements = node.body.type === 'BlockStatement' ? node.body.body : undefined;
    scope.declare(statements ?? [], evaluate);
    const last = statements?.at(-1);
    const result = last?.type === 'ReturnStatement' ? last.argument : !statements && node.body;
    const value = result && evaluate(result, scope);
    return isObject(value) ? value : new Unknown(node);
  }

  /** `mode === 'dark' ? a : b` holds both modes. */
  function bothModes(node: ConditionalExpression, scope: Scope): unknown {
    const test = text.slice(node.test.start ?? 0, node.test.end ?? 0).slice(0, 200);
    const mode = modeTestedBy(test);
    if (!mode) return new Unknown(node);
    const [yes, no] = [evaluate(node.consequent, scope), evaluate(node.alternate, scope)];
    const isDarkFirst = (mode === 'dark') !== (test.includes('!') !== /\bfalse\b/.test(test));
    return isDarkFirst ? { light: no, dark: yes } : { light: yes, dark: no };
  }

  function evaluate(node: Node, scope: Scope): unknown {
    spend();
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'UnaryExpression': {
        const value = evaluate(node.argument, scope);
        const isSigned = typeof value === 'number' && '+-'.includes(node.operator);
        return isSigned ? Number(node.operator + value) : new Unknown(node);
      }
      case 'TemplateLiteral':
        return joined(
          node,
          node.quasis.flatMap(({ value }, at) => {
            const expression = node.expressions[at];
            return [value.cooked, expression ? evaluate(expression, scope) : ''];
          }),
        );
      case 'BinaryExpression': {
        const sides =
          node.operator === '+' ? [node.left, node.right].map((side) => evaluate(side, scope)) : [];
        return sides.some((side) => typeof side === 'string')
          ? joined(node, sides)
          : new Unknown(node);
      }
      case 'Identifier': {
        const value = scope.valueOf(node.name);
        return value instanceof Unknown
          ? new Unknown(node, value.module)
          : (value ?? new Unknown(node));
      }
      case 'ArrayExpression':
        return node.elements.map((element) => element && evaluate(element, scope));
      case 'ObjectExpression':
        return objectOf(node.properties, scope);
      case 'TSEnumDeclaration':
        return objectOf(node.members, scope);
      case 'MemberExpression':
        return memberOf(node, scope);
      case 'CallExpression':
        return resultOf(node, scope);
      case 'ConditionalExpression':
        return bothModes(node, scope);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return returnedBy(node, scope);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return evaluate(node.expression, scope);
      default:
        return new Unknown(node);
    }
  }

  return { evaluate, seen };
}
