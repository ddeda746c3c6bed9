import { useMemo, useState } from 'react';
import { MODES, SCHEMES, type Mode } from '../../theme/roles.ts';
import { STEP_USES, stepScales, type Step, type StepScale } from '../../theme/steps/scales.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import { ARROW_ITEM, ArrowGroup } from '../controls/ArrowGroup.tsx';
import { copyText } from '../controls/clipboard.ts';
import { Card } from '../controls/Layout.tsx';
import { paint } from '../controls/paint.ts';
import { Segmented } from '../controls/Segmented.tsx';
import styles from './Steps.module.css';

const KINDS = [
  { value: 'solid', label: 'Solid' },
  { value: 'translucent', label: 'Translucent' },
] as const;
type Kind = (typeof KINDS)[number]['value'];

/** What runs of steps are for, and how many steps each run has. */
const RUNS = { Pages: 2, Tints: 3, Borders: 3, Solids: 2, Text: 2 };

const sheetColors = ({ roles }: Scheme) => ({
  backgroundColor: paint(roles.background),
  color: paint(roles.onSurface),
});

const stepColor = (step: Step, kind?: string) =>
  kind === 'solid' ? paint(step) : step.translucent;

export function recolorSteps(card: HTMLElement, theme: Theme): void {
  const scales = stepScales(theme);
  for (const mode of MODES) {
    const sheet = card.querySelector<HTMLElement>(`[data-mode="${mode}"]`);
    if (!sheet) continue;
    Object.assign(sheet.style, sheetColors(theme.schemes[mode]));
    const steps = scales.flatMap((scale) => scale[mode]);
    sheet.querySelectorAll('button').forEach(({ style }, index) => {
      if (steps[index]) style.color = stepColor(steps[index], sheet.dataset.kind);
    });
  }
}

function StepSheet({ scales, scheme, kind }: { scales: StepScale[]; scheme: Scheme; kind: Kind }) {
  const { mode } = scheme;
  return (
    <div
      role="group"
      aria-label={`${SCHEMES[mode].label} steps`}
      className={styles.sheet}
      data-mode={mode}
      data-kind={kind}
      data-simulate
      style={sheetColors(scheme)}
    >
      <div className={styles.row}>
        <span />
        {Object.entries(RUNS).map(([use, steps]) => (
          <span key={use} className={styles.run} style={{ gridColumn: `span ${steps}` }}>
            {use}
          </span>
        ))}
      </div>
      <div className={styles.row} aria-hidden>
        <span />
        {STEP_USES.map((use, index) => (
          <span key={use} className={styles.number}>
            {index + 1}
          </span>
        ))}
      </div>
      {scales.map(({ id, label, [mode]: steps }) => (
        <div key={id} className={styles.row}>
          <span className={styles.name}>{label}</span>
          {steps.map((step, index) => {
            const value = kind === 'solid' ? step.hex : step.translucent;
            const name = `${label} ${index + 1}: ${STEP_USES[index]}`;
            return (
              <button
                key={name}
                type="button"
                {...ARROW_ITEM}
                style={{ color: stepColor(step, kind) }}
                aria-label={`Copy ${value}, ${name}`}
                title={`${name}\n${value}`}
                onClick={() => copyText(value)}
              />
            );
          })}
        </div>
      ))}
    </div>
  );
}

export function Steps({ theme, modes }: { theme: Theme; modes: readonly Mode[] }) {
  const scales = useMemo(() => stepScales(theme), [theme]);
  const [kind, setKind] = useState<Kind>('solid');
  return (
    <Card
      title="Steps by use"
      hint="Click a step to copy it."
      actions={<Segmented label="Kind of step" options={KINDS} value={kind} onChange={setKind} />}
    >
      <ArrowGroup label="Steps" className={styles.sheets}>
        {modes.map((mode) => (
          <StepSheet key={mode} {...{ scales, kind }} scheme={theme.schemes[mode]} />
        ))}
      </ArrowGroup>
    </Card>
  );
}
