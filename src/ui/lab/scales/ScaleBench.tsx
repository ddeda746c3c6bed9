import { Copy } from 'lucide-react';
import {
  useContrastScale,
  useGuarantee,
  useScales,
  useTailwindScale,
} from '../../../state/lab-store.ts';
import { Button } from '../../controls/Button.tsx';
import { copyText } from '../../controls/clipboard.ts';
import { Badge } from '../../controls/Layout.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { BaseField, useBaseHex } from '../parts/BaseField.tsx';
import { Bench } from '../parts/Bench.tsx';
import { optionsOf } from '../parts/options.ts';
import { AddToTheme } from '../parts/Saved.tsx';
import { useMainColor } from '../parts/selection.ts';
import { ContrastControls } from './ContrastControls.tsx';
import { GuaranteeControls } from './GuaranteeControls.tsx';
import { contrastResult, guaranteedResult, tailwindResult } from './results.ts';
import styles from './Scales.module.css';
import { ScaleTable } from './ScaleTable.tsx';
import { TailwindControls } from './TailwindControls.tsx';

const KINDS = {
  tailwind: {
    label: 'Tailwind-like',
    hint: 'From light to dark, with your seed exactly at one step.',
    Controls: TailwindControls,
  },
  contrast: {
    label: 'By contrast',
    hint: 'Each step just reaches its target on the background.',
    Controls: ContrastControls,
  },
  guaranteed: {
    label: 'Guaranteed',
    hint: 'The labels alone tell you which steps can be paired.',
    Controls: GuaranteeControls,
  },
};

export function ScaleBench() {
  const [{ kind, name, seed: ownSeed }, set] = useScales();
  const [{ changed }] = useTailwindScale();
  const [contrast] = useContrastScale();
  const [guarantee] = useGuarantee();
  const seed = useBaseHex(ownSeed);
  useMainColor(seed);

  const { hint, Controls } = KINDS[kind];
  const result = {
    tailwind: () => tailwindResult(seed, changed),
    contrast: () =>
      contrastResult(seed, { ...contrast, targets: contrast.targets[contrast.metric] }),
    guaranteed: () => guaranteedResult(seed, guarantee),
  }[kind]();
  const steps = result.rows.flatMap(({ label, hex }) => (hex ? [{ label, color: hex }] : []));

  const aside = (
    <Segmented
      label="Kind of scale"
      options={optionsOf(KINDS)}
      value={kind}
      onChange={(value) => set({ kind: value })}
    />
  );
  const controls = (
    <>
      <BaseField label="Seed colour" value={ownSeed} onChange={(value) => set({ seed: value })} />
      <Controls />
    </>
  );
  const actions = (
    <>
      <AddToTheme
        kind="scales"
        name={name}
        onNameChange={(value) => set({ name: value })}
        made={steps.length < 2 ? null : { name, steps }}
      />
      <Button
        variant="quiet"
        icon={Copy}
        isDisabled={steps.length === 0}
        onPress={() =>
          copyText(steps.map(({ label, color }) => `${label}: ${color}`).join('\n'), 'the scale')
        }
      >
        Copy all
      </Button>
    </>
  );
  return (
    <Bench title="Scale" fillsView {...{ hint, aside, controls, actions }}>
      {result.rows.length > 0 && <ScaleTable seed={seed} {...result} />}
      {result.summary && (
        <p role="status" className={styles.summary}>
          <Badge kind={result.summary.kind}>{result.summary.badge}</Badge> {result.summary.text}
        </p>
      )}
    </Bench>
  );
}
