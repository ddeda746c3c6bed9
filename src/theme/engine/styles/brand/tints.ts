// The roles that a family takes from its steps, apart from its solid fill.
import { lerp } from '../../../../color/math.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { familyRoles, fixedRoles, stateRoles, textRole } from '../../../roles.ts';
import { textStep, tintStep, vividnessOf } from '../../../steps/color-steps.ts';
import { hasCast, pageOf, toneOnPage, type Page, type RampPoint } from '../../../steps/page.ts';
import type { OklchRamp } from '../../../types.ts';
import { pigmentAt, toReach, type Pigment, type Pigments } from '../../stages/pigment.ts';

export interface TintRequest {
  id: string;
  ramp: OklchRamp;
  page: Page;
  contrast: number;
  target: number;
}

const at = ({ ramp, tone }: RampPoint, palette: string | null) =>
  pigmentAt(ramp, palette, tone, 'style');

/** Step 11 or its like, which moves on to step 12 as the contrast level rises. */
function textOn(
  backdrops: Swatch[],
  request: TintRequest,
  soft = textStep(request.ramp, request.page, 11),
): Pigment {
  const { id, ramp, page, contrast, target } = request;
  const strong = textStep(ramp, page, 12);
  const amount = Math.max(0, contrast);
  const chroma = lerp(soft.ramp.chroma, strong.ramp.chroma, amount);
  const point = { ramp: { ...ramp, chroma }, tone: lerp(soft.tone, strong.tone, amount) };
  return toReach(at(point, id), backdrops, target);
}

/** Step 11 is pale in dark mode, where it would turn a red brand's links salmon. */
const DARK_LINK_TONE = 65;

function linkOf({ ramp, page }: TintRequest): RampPoint {
  if (page.mode === 'light') return textStep(ramp, page, 11);
  return { ramp: { ...ramp, chroma: vividnessOf(ramp) }, tone: toneOnPage(page, DARK_LINK_TONE) };
}

export function tintRoles(request: TintRequest): Pigments {
  const { id, ramp, page } = request;
  const [, , container, onContainer] = familyRoles(id);
  // One step deeper, the secondary container differs from the primary even if their hues do not.
  const steps = id === 'secondary' ? ([4, 5] as const) : ([3, 4] as const);
  const tint = (index: 0 | 1) => at(tintStep(ramp, page, steps[index]), hasCast(page) ? null : id);
  const [resting, hovered] = [tint(0), tint(1)];
  return {
    [container]: resting,
    [onContainer]: textOn([resting.color, hovered.color], request),
    [textRole(id)]: textOn([resting.color], request, linkOf(request)),
    [stateRoles(id)[2]]: hovered,
  };
}

/** The same in both modes, so they are light steps on the usual page. */
export function fixedTints(request: TintRequest): Pigments {
  const { id, ramp, target } = request;
  const page = pageOf('light', null);
  const [fixed, fixedDim, onFixed, onFixedVariant] = fixedRoles(id);
  const [rest, dim] = [at(tintStep(ramp, page, 4), id), at(tintStep(ramp, page, 5), id)];
  const backdrops = [rest.color, dim.color];
  return {
    [fixed]: rest,
    [fixedDim]: dim,
    [onFixed]: toReach(at(textStep(ramp, page, 12), id), backdrops, target),
    [onFixedVariant]: textOn(backdrops, { ...request, page }),
  };
}

/** Text in the brand's colour on the inverse surface, which is like a page of the other mode. */
export const inverseText = (request: TintRequest, inverseSurface: Swatch): Pigment =>
  textOn([inverseSurface], {
    ...request,
    page: pageOf(request.page.mode === 'light' ? 'dark' : 'light', null),
  });
