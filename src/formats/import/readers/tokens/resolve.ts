import { isRecord } from '../../../../lib/records.ts';
import { dig, textOf } from '../../json.ts';
import { checkLength, createResolver, missingReference } from '../references.ts';
import { cssFromObject, isColorObject } from './color-object.ts';
import { pointerKeys } from './flatten.ts';
import type { Token } from './sets.ts';
import { modified, withStudioAlpha } from './studio-colors.ts';

export interface Resolved {
  value: unknown;
  type?: string;
}

/** `{a.b}`, and the `$a.b` of early Tokens Studio files. */
const ALIAS = /\{([^{}]+)\}|\$([a-z][\w.-]*)/gi;
const WHOLE_ALIAS = /^(?:\{([^{}]+)\}|\$([a-z][\w.-]*))$/i;

/** Aliases inside a value are resolved only for colours and for tokens with no type. */
const hasParts = (type?: string) => type === undefined || type === 'color';

export const cssOf = (value: unknown): string | undefined =>
  isColorObject(value) ? cssFromObject(value) : textOf(value);

/** Resolves aliases, `$ref` and modifiers among the tokens that `find` can see. */
export function createTokenResolver(find: (path: string) => Token | undefined) {
  return createResolver<Token, Resolved>((token, need) => {
    function byAlias(path: string): Resolved {
      const target = find(path) ?? find(path.replace(/\.\$?value$/, '')) ?? find(`${path}.$root`);
      if (!target) throw missingReference(path);
      return need(target);
    }

    function byPointer(pointer: string): Resolved {
      const keys = pointerKeys(pointer);
      const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
      const target = find(keys.slice(0, end).join('.'));
      const whole = target && need(target);
      if (whole && end >= keys.length - 1) return whole;
      const value = whole ? dig(whole.value, ...keys.slice(end + 1)) : dig(token.set.tree, ...keys);
      if (value === undefined || keys.length === 0) throw missingReference(pointer);
      return { value: dig(value, '$value') ?? value };
    }

    function resolve(value: unknown, depth: number): Resolved {
      const pointer = textOf(dig(value, '$ref'));
      if (pointer !== undefined) return byPointer(pointer);
      const text = textOf(value);
      if (text === undefined) return { value: depth > 0 ? resolveParts(value, depth) : value };
      const [, braced, bare] = WHOLE_ALIAS.exec(text) ?? [];
      const path = braced ?? bare;
      if (path !== undefined) return byAlias(path.trim());
      // Without a type, braces in a text may be anything, such as a pattern of file names.
      const mayBeColor =
        (token.type ?? token.groupType) === 'color' || /^[\w-]+\(|^[{$]/.test(text);
      if (depth === 0 || !mayBeColor || !/[{$]/.test(text)) return { value: text };
      const filled = checkLength(text).replace(ALIAS, (_, inBraces?: string, after?: string) => {
        const part = byAlias(inBraces ?? after ?? '').value;
        return cssOf(part) ?? (typeof part === 'number' ? String(part) : '…');
      });
      return { value: checkLength(filled) };
    }

    /** A colour has a handful of parts; anything larger is left as it is. */
    function resolveParts(value: unknown, depth: number): unknown {
      const inner = (part: unknown) => resolve(part, depth - 1).value;
      if (Array.isArray(value)) return value.length > 4 ? value : value.map(inner);
      if (!isRecord(value) || Object.keys(value).length > 8) return value;
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
    }

    const own = resolve(token.value, hasParts(token.type ?? token.groupType) ? 2 : 0);
    const type = token.type ?? own.type ?? token.groupType;
    if (!hasParts(type)) return { value: own.value, type };
    const value = typeof own.value === 'string' ? withStudioAlpha(own.value) : own.value;
    const modify = dig(token.extensions, 'studio.tokens', 'modify');
    if (modify === undefined) return { value, type };
    return { value: modified(cssOf(value) ?? '', resolveParts(modify, 2)), type };
  });
}
