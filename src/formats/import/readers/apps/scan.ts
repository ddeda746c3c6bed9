// Cuts Kotlin, Dart or Swift into the few kinds of part that matter for finding its colours.
import { COLOR_CALL, cssFromCall, cssFromLiteral, isPlatformColor } from './color-literals.ts';

export type CodePart =
  /** The name of what follows: a constant, an argument, a key, a class or a function. */
  | { kind: 'label'; text: string }
  /** `text` is what is called, if the bracket belongs to a call. */
  | { kind: 'open'; text: string }
  | { kind: 'close' | 'separator' }
  /** `color` has CSS as its text, and `unread` is a colour that would have to be computed. */
  | { kind: 'color' | 'unread' | 'name' | 'literal'; text: string };

const PART = new RegExp(
  [
    String.raw`//.*|/\*[^]*?(?:\*/|(?![^]))|^[ \t]*(?:import|package) .*|<[\w, ?]{1,60}>`,
    String.raw`\b(?:class|object|extension|struct|enum) (?<type>\w+)[^{(\n]{0,200}`,
    String.raw`\b(?:va[lr]|let) (?<declared>\w+)(?: ?: ?(?:(?<owner>(?:UI|NS)?Color) ?= ?(?<implied>\.\w+)\b(?![.(])|[\w.?]+))?`,
    String.raw`\b(?:ColorScheme|ThemeData|Color)\??(?: get)? (?<member>\w+)(?:\(\))?(?= ?(?:\{|=>))`,
    String.raw`(?<call>${COLOR_CALL})(?<changed>\.(?:copy|with|opacity))?`,
    String.raw`(?<quoted>"(?:[^"\\\n]|\\.){0,500}"|'(?:[^'\\\n]|\\.){0,500}')(?<keyed> ?:| to\b)?`,
    String.raw`(?<word>-?[\w$][\w$.]*)(?:(?<labels>[ \t]{0,9}(?::|=(?![=>]))| to\b)|(?<calls>\())?`,
    String.raw`(?<mark>[()[\]{},;])`,
  ].join('|'),
  'gm',
);
const PLAIN_COLOR = /^(?:Colors?|UIColor)\.(white|black|transparent)$/i;
const KEYWORD = /^(?:const|final|static|return|new|private|public|internal)$/;

function valueOf(text: string): CodePart {
  const css = cssFromLiteral(text) ?? PLAIN_COLOR.exec(text)?.[1];
  if (css) return { kind: 'color', text: css };
  return { kind: /^[a-z_]/i.test(text) ? 'name' : 'literal', text };
}

function calledColor(call: string, inside: string): CodePart {
  const css = cssFromCall(call, inside);
  if (css) return { kind: 'color', text: css };
  const name = /^\s*([a-z_][\w.]*)[\s,]*$/i.exec(inside)?.[1];
  return name ? { kind: 'name', text: name } : { kind: 'unread', text: call };
}

function markOf(mark: string): CodePart {
  if ('([{'.includes(mark)) return { kind: 'open', text: '' };
  return { kind: ')]}'.includes(mark) ? 'close' : 'separator' };
}

export function* scanCode(code: string): Generator<CodePart> {
  let lastLabel = '';
  for (const { groups = {} } of code.matchAll(PART)) {
    const { call, inside = '', changed, quoted, keyed, word, labels, calls, mark } = groups;
    const label =
      groups.type ??
      groups.declared ??
      groups.member ??
      (labels && word) ??
      (keyed && quoted?.slice(1, -1));
    if (label) {
      yield { kind: 'label', text: (lastLabel = label) };
      // Swift's `let a: Color = .blue` is short for `Color.blue`.
      if (groups.implied) yield valueOf(groups.owner + groups.implied);
    } else if (call) {
      yield changed ? { kind: 'unread', text: call + changed } : calledColor(call, inside);
      // A MaterialColor goes on with its shades, inside the bracket that the call left open.
      if (!call.endsWith(')'))
        yield* [
          { kind: 'label', text: lastLabel },
          { kind: 'open', text: '' },
        ] as const;
    } else if (mark) yield markOf(mark);
    else if (word && calls) {
      // A method of a colour, as in `Colors.black.withOpacity(0.5)`.
      if (isPlatformColor(word) && word.split('.').length > 2) yield { kind: 'unread', text: word };
      yield { kind: 'open', text: word };
    } else if (quoted ?? (word && !KEYWORD.test(word))) yield valueOf(quoted ?? word ?? '');
  }
}
