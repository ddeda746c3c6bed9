// The Brand style: exact fills, and everything else from twelve steps by use.
import { recordOf } from '../../../../lib/records.ts';
import { GRAPHIC_TARGET, textTarget } from '../../../contrast/pairs.ts';
import { roleIn } from '../../../lookup.ts';
import { asBending } from '../../../ramp.ts';
import { BRAND_ACCENTS, chartRoles, familyRoles } from '../../../roles.ts';
import type { ThemeSettings } from '../../../settings/schema.ts';
import { pageOf } from '../../../steps/page.ts';
import type { OklchRamp } from '../../../types.ts';
import { chosenPage } from '../../stages/page.ts';
import { exactPigment, pigmentAt, toReach, type Pigments } from '../../stages/pigment.ts';
import type { RoleRequest, StepStyle } from '../style.ts';
import { brandCharts } from './charts.ts';
import { forHighContrast, labelOn, onDarkPage, withWhiteLabel } from './fills.ts';
import { brandGreys } from './greys.ts';
import { brandRamps, brandStatusSeed } from './ramps.ts';
import { withSignalsApart } from './signals.ts';
import { fixedTints, inverseText, tintRoles } from './tints.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { givenColors } from './given.ts';

function brandFills(request: RoleRequest<OklchRamp>, darkPage: Swatch | null): Pigments {
  const { settings, families, ramps, level } = request;
  const given = givenColors(request);
  const ids = families.map(({ id }) => id);
  const fills = recordOf(ids, (id) => {
    const ramp = roleIn(ramps, id);
    const own = given.get(id);
    let fill = own ? exactPigment(own.color, ramp, id) : pigmentAt(ramp, id, ramp.pivot, 'style');
    if (own?.isForDark) return fill;
    if (id === 'primary' && settings.whiteLabel) fill = withWhiteLabel(fill, settings.gamut);
    return darkPage ? onDarkPage(fill, darkPage, settings.gamut) : fill;
  });
  const apart = withSignalsApart(fills, (id) => given.has(id), darkPage);
  if (level !== 'high') return apart;
  return recordOf(ids, (id) => forHighContrast(roleIn(apart, id), darkPage));
}

function brandRoles(request: RoleRequest<OklchRamp>): Pigments {
  const { settings, families, ramps, mode, level, contrast } = request;
  const target = textTarget(request);
  const chosen = chosenPage(settings, mode);
  const page = pageOf(mode, chosen);
  const greyRamps = recordOf(['neutral', 'neutralVariant'], (id) => roleIn(ramps, id));
  const greys = brandGreys({ ramps: greyRamps, page, chosenPage: chosen, contrast, target });
  const background = roleIn(greys, 'background').color;
  const fills = brandFills(request, mode === 'dark' ? background : null);
  const primary = roleIn(fills, 'primary');
  const tintRequest = (id: string) => ({ id, ramp: roleIn(ramps, id), page, contrast, target });

  const roles: Pigments = { ...greys, surfaceTint: { ...primary, origin: 'style' } };
  for (const { id } of families) Object.assign(roles, tintRoles(tintRequest(id)));
  for (const id of BRAND_ACCENTS) Object.assign(roles, fixedTints(tintRequest(id)));
  // Last, because a custom colour may have the name of another family's state.
  for (const [id, fill] of Object.entries(fills)) {
    roles[id] = fill;
    roles[familyRoles(id)[1]] = labelOn(fill, target);
  }
  roles.inversePrimary = inverseText(tintRequest('primary'), roleIn(greys, 'inverseSurface').color);

  const charts = brandCharts(settings, mode, fills);
  chartRoles(settings.charts).forEach((role, index) => {
    const series = charts[index] ?? primary;
    roles[role] = level === 'high' ? toReach(series, [background], GRAPHIC_TARGET) : series;
  });
  return roles;
}

export const brandStyle = (settings: ThemeSettings): StepStyle => ({
  ramps: (seeds, mode) => brandRamps(settings, seeds, mode),
  statusSeed: brandStatusSeed,
  roles: (request) =>
    brandRoles({
      ...request,
      ramps: recordOf(Object.keys(request.ramps), (id) => asBending(roleIn(request.ramps, id))),
    }),
  labelOn,
});
