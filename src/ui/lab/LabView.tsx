import { lazy, type ComponentType } from 'react';
import { useTool, type ToolId } from '../../state/lab-store.ts';
import { Boundary, Loading } from '../controls/Boundary.tsx';
import { ViewBody } from '../controls/Layout.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import styles from './LabView.module.css';
import { optionsOf } from './parts/options.ts';
import { SelectionBar } from './SelectionBar.tsx';

const TOOLS: Record<ToolId, { label: string; Tool: ComponentType }> = {
  harmony: { label: 'Harmony', Tool: lazy(() => import('./harmony/HarmonyTool.tsx')) },
  scales: { label: 'Scales', Tool: lazy(() => import('./scales/ScalesTool.tsx')) },
  gradients: { label: 'Gradients', Tool: lazy(() => import('./gradients/GradientsTool.tsx')) },
  inspector: { label: 'Inspector', Tool: lazy(() => import('./inspector/InspectorTool.tsx')) },
  generate: { label: 'Generate', Tool: lazy(() => import('./generate/GenerateTool.tsx')) },
  tidy: { label: 'Tidy', Tool: lazy(() => import('./tidy/TidyTool.tsx')) },
};

export default function LabView() {
  const { tool } = useTool();
  const { label, Tool } = TOOLS[tool];
  return (
    <>
      <div className={styles.head}>
        <Segmented
          label="Lab tool"
          className={styles.tools}
          options={optionsOf(TOOLS)}
          value={tool}
          onChange={(chosen) => useTool.setState({ tool: chosen })}
        />
        <SelectionBar />
      </div>
      <ViewBody key={tool} className={styles.body}>
        <Boundary subject={`The ${label} tool`} loading={<Loading />}>
          <Tool />
        </Boundary>
      </ViewBody>
    </>
  );
}
