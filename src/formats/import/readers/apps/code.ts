// Colours in Kotlin, Dart and Swift. A colour's name is the path of the labels around it, such as
// `AppTheme.lightScheme.primary`, which takes no more than following the brackets.
import type { SchemeId } from '../../../../theme/roles.ts';
import { checkDepth } from '../../decode.ts';
import type { Findings } from '../../findings.ts';
import { extensionOf, schemeNamedBy } from '../../names.ts';
import type { LinkedValues } from '../linked-values.ts';
import type { Constant } from './constants.ts';
import { scanCode } from './scan.ts';

interface Bracket {
  path: string[];
  scheme?: SchemeId;
  /** It is the call that makes a colour scheme, so each name in it is of a colour. */
  holdsColors: boolean;
  /** How many values without a label it has had. */
  unlabelled: number;
}

/** `darkColorScheme(` and `val dark =` name a scheme. `val DarkBlue =` does not. */
function schemeOf(label: string, callee: string, outer?: SchemeId): SchemeId | undefined {
  const words = `${label} ${callee}`;
  const isScheme =
    /scheme|theme|colors|palette|^(?:light|dark)(?:Medium|High)?(?:Contrast)? /i.test(words);
  const named = isScheme ? schemeNamedBy(words) : undefined;
  return named && !outer?.startsWith(named) ? named : outer;
}

function languageName(file: string, text: string): string {
  const extension = extensionOf(file);
  if (extension === 'swift' || /^import (?:SwiftUI|UIKit)/m.test(text)) return 'Swift';
  return extension !== 'dart' && /\bval /.test(text) ? 'Kotlin' : 'Dart';
}

export function readAppCode(file: string, text: string, findings: Findings, linked: LinkedValues) {
  const constants: Constant[] = [];
  const outer: Bracket[] = [];
  let bracket: Bracket = { path: [], holdsColors: false, unlabelled: 0 };
  let label: string | undefined;

  function addValue(kind: string, value: string): void {
    if (kind === 'name' && label === undefined) return;
    if (label === 'brightness') bracket.scheme ??= schemeNamedBy(value);
    findings.count(1);
    const name = [...bracket.path, label ?? bracket.unlabelled++].join('.');
    const place = { file, group: '', scheme: bracket.scheme };
    const mayBeAnything = !bracket.holdsColors || label === 'brightness';
    if (kind === 'color') constants.push({ name, place, css: value });
    else if (kind === 'name') constants.push({ name, place, refersTo: value, mayBeAnything });
    else if (kind === 'literal') findings.addOther(place, name, value).isTrivial = true;
    else
      findings.addOther(
        place,
        name,
        value,
        'It would have to be run, and code is only read.',
      ).isUnread = true;
  }

  for (const part of scanCode(text.replaceAll('\u00a0', ' '))) {
    if (part.kind === 'open') {
      checkDepth(outer.push(bracket));
      bracket = {
        path: label === undefined ? bracket.path : [...bracket.path, label],
        scheme: schemeOf(label ?? '', part.text, bracket.scheme),
        holdsColors: /colorScheme(?:\.\w+)?$|^(?:light|dark)Colors$/i.test(part.text),
        unlabelled: 0,
      };
    } else if (part.kind === 'close') bracket = outer.pop() ?? bracket;
    else if ('text' in part && part.kind !== 'label') addValue(part.kind, part.text);
    label = part.kind === 'label' ? part.text : undefined;
  }
  linked.constants.push(constants);
  findings.formats.add(languageName(file, text));
}
