import { hueDistance } from '../../../../color/math.ts';
import { groupBy } from '../../../../lib/group-by.ts';
import { COLORFUL, type Candidate } from '../names/candidates.ts';

/** Where a scale of no known kind has its most useful step, in OKLCH lightness. */
const MIDDLE_LIGHTNESS = 0.58;

/** The step that each well-known kind of scale documents as the colour itself. */
function documentedStep(steps: ReadonlySet<number>): number | undefined {
  const last = [...steps].reduce((a, b) => Math.max(a, b));
  if (last >= 1300) return 900; // Adobe Spectrum
  if (last >= 200) return 500; // Tailwind, and Material 2
  if (last === 160) return 80; // Fluent
  if (steps.has(95) || steps.has(99) || steps.has(98)) return 40; // Material 3's tones
  if (last === 100) return 60; // Carbon
  if (last === 12 && !steps.has(0)) return 9; // Radix
  return last >= 9 && last <= 12 ? 6 : undefined; // Open Color, Mantine, Ant Design
}

/** “Colour 1” to “Colour 5” are numbered too, but are no tints of one colour. */
function isScale(members: readonly Candidate[]): boolean {
  if (members.some(({ step = 0 }) => step >= 50) && members.every(({ step = 0 }) => step % 5 === 0))
    return true;
  const [first, ...others] = members.filter(({ chroma }) => chroma >= COLORFUL);
  return (
    members.length >= 5 && others.every(({ angle }) => hueDistance(angle, first?.angle ?? 0) < 60)
  );
}

function mainStep(members: readonly Candidate[]): Candidate {
  const wanted = documentedStep(new Set(members.map(({ step = 0 }) => step)));
  const offMiddle = ({ lightness }: Candidate) => Math.abs(lightness - MIDDLE_LIGHTNESS);
  return (
    members.findLast(({ step }) => step === wanted) ??
    members.reduce((best, each) => (offMiddle(each) < offMiddle(best) ? each : best))
  );
}

/** The colours with each scale reduced to the one step that stands for it, in their order. */
export function withMainSteps(candidates: readonly Candidate[]): Candidate[] {
  const stepped = candidates.filter(({ step }) => step !== undefined);
  const scales = [...groupBy(stepped, ({ stem }) => stem).values()].filter(isScale);
  const [inScales, mains] = [new Set(scales.flat()), new Set(scales.map(mainStep))];
  return candidates.filter((each) => !inScales.has(each) || mains.has(each));
}
