import type { Verdict } from '../../theme/contrast/report.ts';
import { Badge } from '../controls/Layout.tsx';

/** Red only where the pair misses what is asked of it: an outline need not carry text. */
export function VerdictBadge({ verdict, isFault }: { verdict: Verdict; isFault: boolean }) {
  if (verdict) return <Badge kind="pass">{verdict}</Badge>;
  return <Badge kind={isFault ? 'fail' : 'neutral'}>{isFault ? 'Fail' : 'No'}</Badge>;
}
