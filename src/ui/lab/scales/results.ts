// Each kind of scale as the rows and the sentence that the table shows.
import { contrastRatio, formatRatio } from '../../../color/contrast.ts';
import { swatchFromText } from '../../../color/parse.ts';
import { messageOf } from '../../../lib/messages.ts';
import { contrastScale, type ContrastRequest } from '../../../color/scales/by-contrast.ts';
import { guaranteedScale, weakestPair, type Guarantee } from '../../../color/scales/guaranteed.ts';
import { tailwindScale, type TailwindOptions } from '../../../color/scales/tailwind.ts';

export interface ScaleResult {
  /** A row has no hex if its target is out of reach. */
  rows: { label: number; hex: string | null; note: string }[];
  noteTitle: string;
  /** Shows each step as text on this colour too. */
  background?: string;
  summary?: { kind: 'pass' | 'warn' | 'fail'; badge: string; text: string };
}

export function tailwindResult(seed: string, options: Partial<TailwindOptions>): ScaleResult {
  const steps = tailwindScale(seed, options);
  const rows = steps.map((step) => ({
    ...step,
    note: formatRatio(contrastRatio(step, { hex: '#ffffff' })),
  }));
  const result = { rows, noteTitle: 'On white' };
  const asked = steps[options.anchor ?? -1];
  if (!asked || asked.hex === seed) return result;
  const text = `At ${asked.label} it would leave too few colours beyond it, so it takes the nearest step that has room.`;
  return { ...result, summary: { kind: 'warn', badge: 'Seed moved', text } };
}

export function contrastResult(seed: string, request: ContrastRequest): ScaleResult {
  const background = swatchFromText(request.background).hex;
  const steps = contrastScale(seed, { ...request, background });
  const isWcag = request.metric === 'wcag';
  const measured = (value: number) =>
    isWcag ? formatRatio(value) : `Lc ${(Math.floor(value * 10) / 10).toFixed(1)}`;
  const rows = steps.map(({ label, hex, target, reached }) => ({
    label,
    hex,
    note: hex ? measured(reached) : isWcag ? `${target}:1` : `Lc ${target}`,
  }));
  const result = { rows, noteTitle: 'Contrast', background };
  const missed = steps.filter(({ hex }) => !hex);
  if (!missed[0]) return result;
  const end = {
    darker: 'Even black has',
    lighter: 'Even white has',
    either: 'No colour has more than',
  }[request.side ?? 'either'];
  const text = `${end} ${request.side ? 'only ' : ''}${measured(missed[0].reached)} on ${background}. The scale leaves such steps out.`;
  return { ...result, summary: { kind: 'warn', badge: `${missed.length} unreachable`, text } };
}

export function guaranteedResult(seed: string, guarantee: Guarantee): ScaleResult {
  const noteTitle = 'Pairs with';
  try {
    const steps = guaranteedScale(seed, guarantee);
    const rows = steps.map((step) => {
      const partners = [
        steps.findLast(({ label }) => step.label - label >= guarantee.distance),
        steps.find(({ label }) => label - step.label >= guarantee.distance),
      ];
      const note = partners.flatMap((partner, side) =>
        partner ? [`${side ? '≥' : '≤'} ${partner.label}`] : [],
      );
      return { ...step, note: note.join(', ') || 'none' };
    });
    const { light, dark, ratio } = weakestPair(steps, guarantee.distance);
    const seedNote = steps.some(({ hex }) => hex === seed)
      ? ''
      : ' The seed itself fits no step; its hue and chroma are kept.';
    const text = `The weakest pair, ${light.label} and ${dark.label}, has ${formatRatio(ratio)} as exported.${seedNote}`;
    return { rows, noteTitle, summary: { kind: 'pass', badge: 'Promise kept', text } };
  } catch (error) {
    const text = `${messageOf(error)} Lower the contrast, or widen the distance.`;
    return { rows: [], noteTitle, summary: { kind: 'fail', badge: 'Impossible', text } };
  }
}
