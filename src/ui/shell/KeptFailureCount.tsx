import { useSettledSettings } from '../../state/gesture.ts';
import type { KeptLibrary } from '../../theme/settings/kept.ts';
import { useReport } from '../preview/libraries/use-report.ts';
import { FailureCount } from './FailureCount.tsx';

export default function KeptFailureCount({ library }: { library: KeptLibrary }) {
  const { report } = useReport(useSettledSettings(), library);
  return <FailureCount count={report?.failures.length ?? 0} />;
}
