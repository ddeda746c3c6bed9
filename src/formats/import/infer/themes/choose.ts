// Files often hold several themes or brands. Seeds come from one of them, and never from a mix.
import { groupBy } from '../../../../lib/group-by.ts';
import { quote } from '../../../../lib/messages.ts';
import type { ThemeOffer } from '../../catalog.ts';
import type { Findings, FoundColor, OtherValue } from '../../findings.ts';
import { candidatesOf, type Candidate } from '../names/candidates.ts';
import { namesPrimary, pickPage } from '../seeds/by-name.ts';
import { pickSeeds } from '../seeds/pick-seeds.ts';
import { withMainSteps } from '../seeds/main-steps.ts';
import { nameImpliedThemes } from './implied.ts';

/** One theme of the files, with what it shares with the others. */
export interface FileTheme {
  /** Empty if it has no name. */
  name: string;
  candidates: Candidate[];
  others: OtherValue[];
  /** The colours of the themes that were not chosen. */
  otherThemes: ReadonlySet<FoundColor>;
}

const UNNAMED = 'Default';
const MOST_OFFERED = 200;

const hasMode = (own: readonly Candidate[], wanted: string) =>
  own.some((each) => each.mode === wanted && (namesPrimary(each) || pickPage([each])));

/** A light theme and a dark one under two names, such as “day” and “night”, are one theme. */
function joinModes(byTheme: Map<string, Candidate[]>, names: string[]): void {
  const [light = '', dark = '', ...more] = names.toSorted(
    (a, b) =>
      Number(hasMode(byTheme.get(a) ?? [], 'dark')) - Number(hasMode(byTheme.get(b) ?? [], 'dark')),
  );
  const [lights = [], darks = []] = [byTheme.get(light), byTheme.get(dark)];
  if (names.length < 2 || more.length > 0 || hasMode(lights, 'dark') || hasMode(darks, 'light'))
    return;
  for (const each of darks) each.theme = light;
  byTheme.set(light, [...lights, ...darks]).delete(dark);
  names.splice(names.indexOf(dark), 1);
}

/** The themes that have a primary of their own, the default first. */
function themeNames(byTheme: Map<string, Candidate[]>, stated: string | undefined): string[] {
  const named = [...byTheme].filter(([, own]) => withMainSteps(own).some(namesPrimary));
  const isLight = ([, own]: (typeof named)[number]) => hasMode(own, 'light');
  const unnamed = named.find(([name]) => name === '');
  const [implied] = [
    unnamed && isLight(unnamed) ? unnamed : named.find(isLight),
    unnamed,
    named[0],
  ].find(Boolean) ?? [''];
  const first = stated ?? implied;
  const rest = named
    .map(([name]) => name)
    .filter((name) => name !== first && !(stated && name === ''));
  const names = [first, ...rest];
  joinModes(byTheme, names);
  return names;
}

function offerOf(name: string, own: readonly Candidate[]): ThemeOffer {
  const picks = pickSeeds(own);
  const keys = ['primary', 'secondary', 'tertiary'] as const;
  return {
    name: name || UNNAMED,
    page: (picks.get('lightPage') ?? picks.get('darkPage'))?.candidate.color.hex,
    accents: keys.flatMap((key) => picks.get(key)?.candidate.color.hex ?? []),
  };
}

/** The values other than colours that stand with a theme's colours, or that all themes share. */
function othersOf({ others }: Findings, own: readonly Candidate[], foreign: readonly Candidate[]) {
  const ruleOf = ({ file, theme = '', name }: OtherValue | FoundColor) =>
    // In an object of themes, a variable's name has the path of its theme before it.
    [file, theme, /^(.*)\.--/.exec(name)?.[1]].join('\n');
  const [ownRules, foreignRules] = [own, foreign].map(
    (list) => new Set(list.map(({ color }) => ruleOf(color))),
  );
  return others.filter(
    (other) =>
      !other.isConditional &&
      (ownRules?.has(ruleOf(other)) || (!other.theme && !foreignRules?.has(ruleOf(other)))),
  );
}

/** The wanted theme, or else the default one, and all that there are if there are several. */
export function chooseTheme(findings: Findings, wanted?: string) {
  const all = candidatesOf(findings.colors);
  nameImpliedThemes(all);
  const byTheme = groupBy(all, ({ theme }) => theme);
  const names = themeNames(byTheme, findings.defaultTheme);
  const shown = names.map((each) => each || UNNAMED);
  const exact = shown.indexOf(wanted ?? shown[0] ?? '');
  const name =
    names[
      exact >= 0 ? exact : shown.findIndex((each) => each.toLowerCase() === wanted?.toLowerCase())
    ];
  if (name === undefined) {
    throw new Error(
      `There is no theme ${quote(wanted ?? '')}. The files have: ${shown.slice(0, 50).join(', ')}.`,
    );
  }

  const own = name ? (byTheme.get(name) ?? []) : [];
  // Another theme's dark value must not come with this theme's light one.
  const replaced = new Set(own.map(({ stem, step }) => `${stem} ${step}`));
  const shared = (byTheme.get('') ?? []).filter(
    ({ stem, step }) => !replaced.has(`${stem} ${step}`),
  );
  const candidates = [...shared, ...own];
  // A sheet with no variables, or only components, has all its colours under selectors.
  const isScattered = names.length === 1 && !candidates.some(namesPrimary);
  const otherNames = new Set(names.filter((each) => each !== name));
  const inTheme = new Set(candidates);
  const foreign = all.filter((each) => otherNames.has(each.theme) && !inTheme.has(each));
  const theme: FileTheme = {
    name,
    candidates: isScattered || candidates.length === 0 ? all : candidates,
    others: othersOf(findings, candidates, foreign),
    otherThemes: new Set(foreign.map(({ color }) => color)),
  };
  const offers =
    names.length === 1
      ? []
      : names
          .slice(0, MOST_OFFERED)
          .map((each) =>
            offerOf(each, each === name ? theme.candidates : (byTheme.get(each) ?? [])),
          );
  return { theme, offers, chosen: name || UNNAMED };
}
