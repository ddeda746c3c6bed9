import { deltaEOk } from '../color/oklab.ts';
import { sameSwatch, type Swatch } from '../color/rgb.ts';

type Roles = Readonly<Record<string, Swatch>>;

export interface RoleChange {
  role: string;
  before: Swatch | undefined;
  after: Swatch | undefined;
  /** ΔE OK; null if only one side has the role. */
  difference: number | null;
}

/** The roles that differ, the largest change first, and then those that only one side has. */
export function changedRoles(reference: Roles, current: Roles): RoleChange[] {
  return Object.keys({ ...current, ...reference })
    .flatMap((role): RoleChange[] => {
      const [before, after] = [reference[role], current[role]];
      if (!before || !after) return [{ role, before, after, difference: null }];
      if (sameSwatch(before, after)) return [];
      return [{ role, before, after, difference: deltaEOk(before, after) }];
    })
    .toSorted((a, b) => (b.difference ?? -1) - (a.difference ?? -1));
}
