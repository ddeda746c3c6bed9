import { lazy } from 'react';
import { useSettingsStore } from '../../state/settings-store.ts';
import { Boundary } from '../controls/Boundary.tsx';

const KeptValues = lazy(() => import('./KeptValues.tsx'));

/** Shows nothing, and loads nothing, unless the theme keeps values of an imported one. */
export function KeptNotice() {
  const hasKept = useSettingsStore(({ present }) => present.settings.kept.length > 0);
  if (!hasKept) return null;
  return (
    <Boundary subject="The note on kept values" loading={<></>}>
      <KeptValues />
    </Boundary>
  );
}
