import type { ComponentType } from 'react';
import { keysOf } from '../../lib/records.ts';
import { Toolbar, ViewBody } from '../controls/Layout.tsx';
import { SchemeControls } from '../controls/SchemeControls.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Checker } from './Checker.tsx';
import { setContrastView, TARGET_OPTIONS, useContrastView } from './contrast-store.ts';
import type { Section } from './contrast-store.ts';
import styles from './ContrastView.module.css';
import { Matrix } from './Matrix.tsx';
import { PairsSection } from './PairsSection.tsx';
import { VisionSection } from './VisionSection.tsx';

function TargetControl() {
  return (
    <>
      <span aria-hidden className={styles.caption}>
        Ratio needed
      </span>
      <Segmented
        label="Ratio needed"
        options={TARGET_OPTIONS}
        value={useContrastView((state) => state.target)}
        onChange={(target) => setContrastView({ target })}
      />
    </>
  );
}

const SECTIONS: Record<Section, { label: string; Body: ComponentType; Controls: ComponentType }> = {
  pairs: { label: 'Pairs', Body: PairsSection, Controls: SchemeControls },
  matrix: { label: 'Matrix', Body: Matrix, Controls: TargetControl },
  checker: { label: 'Checker', Body: Checker, Controls: TargetControl },
  vision: { label: 'Vision', Body: VisionSection, Controls: SchemeControls },
};

export default function ContrastView() {
  const section = useContrastView((state) => state.section);
  const { Body, Controls } = SECTIONS[section];
  return (
    <>
      <Toolbar>
        <Segmented
          label="Contrast tools"
          options={keysOf(SECTIONS).map((value) => ({ value, label: SECTIONS[value].label }))}
          value={section}
          onChange={(value) => setContrastView({ section: value })}
        />
        <Controls />
      </Toolbar>
      <ViewBody key={section}>
        <Body />
      </ViewBody>
    </>
  );
}
