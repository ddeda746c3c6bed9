import * as v from 'valibot';
import { GRADIENT_SPACES, HUE_DIRECTIONS, EASINGS, type Gradient } from '../../color/gradient.ts';
import {
  choiceSchema,
  colorSchema,
  colorToLink,
  numberFromLink,
  numberSchema,
  textSchema,
} from './field.ts';
import { listField } from './list-field.ts';

/** A scale keeps its colours, not its recipe, so that no later release can shift them. */
export interface SavedScale {
  name: string;
  steps: { label: number; color: string }[];
}

export interface SavedGradient extends Gradient {
  name: string;
}

function stopsSchema<Stop>(stop: v.GenericSchema<unknown, Stop>, most: number) {
  const message = `It needs 2 to ${most} colours.`;
  return v.pipe(v.array(stop, message), v.minLength(2, message), v.maxLength(most, message));
}

/** `Ocean:eff6ff@50:dbeafe@100`. */
export const scalesField = listField<SavedScale>({
  entry: v.object({
    name: textSchema,
    steps: v.pipe(
      stopsSchema(v.object({ label: numberSchema(0, 10_000, true), color: colorSchema }), 40),
      v.check(
        (steps) => new Set(steps.map(({ label }) => label)).size === steps.length,
        'Each step needs a label of its own.',
      ),
    ),
  }),
  most: 20,
  toParts: ({ name, steps }) => [name, ...steps.map((s) => `${colorToLink(s.color)}@${s.label}`)],
  fromParts: ([name, ...steps]) => ({
    name,
    steps: steps
      .map((step) => step.split('@'))
      .map(([color, label]) => ({ label: numberFromLink(label), color })),
  }),
});

export const MOST_GRADIENT_STOPS = 12;

/** `Dusk:90:oklch:shorter:linear:ff5a1f@0:6750a4@100`. */
export const gradientsField = listField<SavedGradient>({
  entry: v.object({
    name: textSchema,
    angle: numberSchema(0, 360),
    space: choiceSchema(GRADIENT_SPACES),
    hue: choiceSchema(HUE_DIRECTIONS),
    easing: choiceSchema(EASINGS),
    stops: stopsSchema(
      v.object({ color: colorSchema, position: numberSchema(0, 100) }),
      MOST_GRADIENT_STOPS,
    ),
  }),
  most: 20,
  toParts: ({ name, angle, space, hue, easing, stops }) => [
    name,
    String(angle),
    space,
    hue,
    easing,
    ...stops.map(({ color, position }) => `${colorToLink(color)}@${position}`),
  ],
  fromParts: ([name, angle, space, hue, easing, ...stops]) => ({
    name,
    angle: numberFromLink(angle),
    space,
    hue,
    easing,
    stops: stops
      .map((stop) => stop.split('@'))
      .map(([color, position]) => ({ color, position: numberFromLink(position) })),
  }),
});
