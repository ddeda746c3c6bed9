import type { Findings, Place } from '../../findings.ts';
import { createResolver, missingReference, quotePath } from '../references.ts';
import { isPlatformColor } from './color-literals.ts';

/** A colour in an app's code or resources: a CSS colour, or the name of another constant. */
export interface Constant {
  name: string;
  place: Place;
  css?: string;
  refersTo?: string;
  /** The name may be of something that is no colour, so a missing one is not worth a word. */
  mayBeAnything?: boolean;
}

class PlatformColor extends Error {
  constructor(name: string) {
    super(`It is ${quotePath(name)}, whose value is not in the files.`);
  }
}

/** Resolves names across all files, preferring the same file, and then the same scheme. */
export function addConstants(constants: readonly Constant[], findings: Findings): void {
  const byName = new Map<string, Constant>();
  for (const constant of constants.toReversed()) {
    const { name, place, css } = constant;
    const path = name.split('.');
    // Code may say `AppColors.primary` or just `primary`.
    const spellings = [name, path.slice(-2).join('.'), ...(css ? path.slice(-1) : [])];
    for (const spelling of spellings.toReversed()) {
      for (const scope of [`file ${place.file}`, place.scheme ?? 'light', 'any']) {
        const key = `${scope}\n${spelling}`;
        if (spelling === name || byName.get(key)?.name !== spelling) byName.set(key, constant);
      }
    }
  }
  const resolve = createResolver<Constant, string>(({ css, refersTo = '', place }, need) => {
    if (css) return css;
    const scopes = [`file ${place.file}`, place.scheme ?? 'light', 'light', 'any'];
    const target = scopes.map((scope) => byName.get(`${scope}\n${refersTo}`)).find(Boolean);
    if (target) return need(target);
    throw isPlatformColor(refersTo) ? new PlatformColor(refersTo) : missingReference(refersTo);
  });
  for (const constant of constants) {
    const { name, place, refersTo = '', mayBeAnything } = constant;
    const css = resolve(constant);
    if (!(css instanceof Error)) findings.addColor(place, name, css);
    else if (css instanceof PlatformColor && mayBeAnything)
      findings.addOther(place, name, refersTo, css.message).isUnread = true;
    else if (!mayBeAnything) findings.addUnresolved(place, name, css.message);
    else findings.addOther(place, name, refersTo).isTrivial = true;
  }
}
