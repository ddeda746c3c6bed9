import { lazy, useId, type ComponentType, type KeyboardEvent } from 'react';
import { useThemeStore } from '../../state/theme-store.ts';
import { setView, useView, VIEW_IDS, type ViewId } from '../../state/view-store.ts';
import { Simulation } from '../contrast/Simulation.tsx';
import { Boundary, Loading } from '../controls/Boundary.tsx';
import PreviewView from '../preview/PreviewView.tsx';
import styles from './Views.module.css';

const VIEWS: Record<ViewId, { label: string; View: ComponentType }> = {
  preview: { label: 'Preview', View: PreviewView },
  roles: { label: 'Roles', View: lazy(() => import('../roles/RolesView.tsx')) },
  contrast: { label: 'Contrast', View: lazy(() => import('../contrast/ContrastView.tsx')) },
  gamut: { label: 'Gamut', View: lazy(() => import('../gamut/GamutView.tsx')) },
  lab: { label: 'Lab', View: lazy(() => import('../lab/LabView.tsx')) },
};

/** The tabs are written out, because React Aria's would bring its collections into the first view. */
export function Views() {
  const id = useId();
  const current = useView((state) => state.view);
  const hasTheme = useThemeStore((state) => state.theme !== null);
  const { label, View } = VIEWS[current];

  function moveByKey({ key }: KeyboardEvent) {
    const index = VIEW_IDS.indexOf(current);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
    const view = target === undefined ? undefined : VIEW_IDS.at(target % VIEW_IDS.length);
    if (!view) return;
    setView({ view });
    document.getElementById(id + view)?.focus();
  }

  return (
    <main className={styles.views}>
      <div role="tablist" aria-label="Views" className={styles.tabs}>
        {VIEW_IDS.map((view) => (
          <button
            key={view}
            id={id + view}
            type="button"
            role="tab"
            aria-selected={view === current}
            aria-controls={id}
            tabIndex={view === current ? 0 : -1}
            onClick={() => setView({ view })}
            onKeyDown={moveByKey}
          >
            {VIEWS[view].label}
          </button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={id + current} className={styles.panel}>
        <Boundary key={current} subject={`The ${label} view`} loading={<Loading />}>
          {hasTheme ? <View /> : <Loading />}
        </Boundary>
      </div>
      <Simulation />
    </main>
  );
}
