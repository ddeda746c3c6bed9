import { lazy } from 'react';
import { useSettingsStore } from '../../state/settings-store.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { FailureCount } from './FailureCount.tsx';

const KeptFailureCount = lazy(() => import('./KeptFailureCount.tsx'));

/** An imported theme is judged by what its library paints, as `tonewright check` judges it. */
export function FailureBadge() {
  const count = useThemeStore(({ theme }) => theme?.failures.length ?? 0);
  const library = useSettingsStore(({ present }) => present.settings.kept[0]?.library);
  if (!library) return <FailureCount count={count} />;
  return (
    <Boundary subject="The count of failures" loading={<></>}>
      <KeptFailureCount library={library} />
    </Boundary>
  );
}
