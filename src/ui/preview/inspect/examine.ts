import { probe, type Paint, type Part } from './probe.ts';

export interface Finding {
  element: Element;
  paints: Paint[];
  /** The role of the nearest solid fill under the element, if it has none of its own. */
  behind: string | undefined;
}

const CONTROL = 'button, label, [role="tab"], [role="option"], [role="menuitem"], [role="button"]';

const solidFill = (paints: Paint[]) =>
  paints.find(({ part, isOpaque }) => part === 'Fill' && isOpaque)?.role;

/** Not `checkVisibility`, which Safari lacks before 17.4. */
const isDrawn = (element: Element) => element.getClientRects().length > 0;

const keyOf = ({ part, role, isOpaque }: Paint) => `${part} ${role} ${isOpaque}`;

const PARTS_BY_WEIGHT: Part[] = ['Fill', 'Text', 'Icon', 'Line'];

/** The role that someone who points at the element most likely means. */
export function mainRole({ paints, behind }: Finding): string | undefined {
  const weighed = PARTS_BY_WEIGHT.flatMap((part) => paints.filter((paint) => paint.part === part));
  return (weighed.find(({ isOpaque }) => isOpaque) ?? weighed[0])?.role ?? behind;
}

/** A control counts as one thing with all its parts; anything else is the nearest painted element. */
export function examine(scope: HTMLElement, roles: readonly string[], target: Element): Finding {
  return probe(scope, roles, (read) => {
    const slider = target.matches('[type="range"]') ? target.parentElement : null;
    const control = slider ?? target.closest(CONTROL);
    let element = control ?? target.closest('.lucide') ?? target;
    if (!control) {
      while (element !== scope && element.parentElement && read(element).length === 0) {
        element = element.parentElement;
      }
    }
    const parts = control ? [...control.querySelectorAll('*')] : [];
    const all = [element, ...parts.filter(isDrawn)].flatMap(read);
    const paints = [...new Map(all.map((paint) => [keyOf(paint), paint])).values()];

    let behind: string | undefined;
    let under = solidFill(read(element)) ? null : element.parentElement;
    for (; under && !behind && scope.contains(under); under = under.parentElement) {
      behind = solidFill(read(under));
    }
    return { element, paints, behind };
  });
}
