import type { Node, Statement } from '@babel/types';
import { dig } from '../../json.ts';
import { knownModule } from './known-modules.ts';
import { nodesIn } from './syntax.ts';
import { isObject, Unknown } from './values.ts';

/** The constants that an expression can see. Each is worked out once, when it is first asked for. */
export class Scope {
  /** The names that come from other modules. */
  readonly imported = new Set<string>();
  #getters = new Map<string, () => unknown>();
  #outer?: Scope;

  constructor(outer?: Scope) {
    this.#outer = outer;
  }

  get names(): string[] {
    return [...this.#getters.keys()];
  }

  valueOf(name: string): unknown {
    const get = this.#getters.get(name);
    return get ? get() : this.#outer?.valueOf(name);
  }

  define(name: string, node: Node, compute: () => unknown): void {
    let known: { value: unknown } | undefined;
    this.#getters.set(name, () => {
      if (known) return known.value;
      // A constant that refers to itself finds this in place of its value.
      known = { value: new Unknown(node) };
      return (known.value = compute());
    });
  }

  /** Parameters hide the constants of the same name. */
  hide(pattern: Node): void {
    for (const node of nodesIn(pattern)) {
      if (node.type === 'Identifier') this.define(node.name, node, () => new Unknown(node));
    }
  }

  /** `const a = …`, or `const { a, b: c } = …`. */
  bind(pattern: Node, compute: () => unknown): void {
    if (pattern.type === 'Identifier') return this.define(pattern.name, pattern, compute);
    if (pattern.type !== 'ObjectPattern') return this.hide(pattern);
    let whole: unknown;
    for (const property of pattern.properties) {
      if (property.type === 'RestElement' || property.key.type !== 'Identifier')
        this.hide(property);
      else {
        const { name } = property.key;
        this.bind(property.value, () =>
          isObject((whole ??= compute())) ? dig(whole, name) : whole,
        );
      }
    }
  }

  /** Takes in the imports, constants, enums and functions that some statements declare. */
  declare(statements: readonly Statement[], evaluate: (node: Node, scope: Scope) => unknown): void {
    for (const statement of statements) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'ImportDeclaration') {
        const known = knownModule(node.source.value);
        for (const specifier of node.specifiers) {
          const { local } = specifier;
          const isNamed =
            specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier';
          const value = isNamed ? dig(known, String(dig(specifier.imported, 'name'))) : known;
          this.imported.add(local.name);
          this.define(local.name, local, () => value ?? new Unknown(local, node.source.value));
        }
      } else if (node?.type === 'VariableDeclaration') {
        for (const { id, init } of node.declarations)
          if (init) this.bind(id, () => evaluate(init, this));
      } else if (
        (node?.type === 'TSEnumDeclaration' || node?.type === 'FunctionDeclaration') &&
        node.id
      ) {
        this.bind(node.id, () => evaluate(node, this));
      }
    }
  }
}
