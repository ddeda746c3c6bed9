import { useState, type KeyboardEvent } from 'react';
import { apcaLc, formatLc } from '../../color/apca.ts';
import { contrastRatio, formatRatio } from '../../color/contrast.ts';
import type { Swatch } from '../../color/rgb.ts';
import { useTheme } from '../../state/theme-store.ts';
import type { Theme } from '../../theme/types.ts';
import { Card } from '../controls/Layout.tsx';
import { paint } from '../controls/paint.ts';
import { Select } from '../controls/Select.tsx';
import { openInChecker, setContrastView, useContrastView } from './contrast-store.ts';
import styles from './Matrix.module.css';
import { pairStyle } from './Sample.tsx';

type Step = Swatch & { name: string };

/** The theme's palettes, and the scales saved from the Lab. */
const axesOf = ({ palettes, scales }: Theme) => [
  ...palettes.map(({ key, label, modes, stops }) => ({
    value: key,
    label: modes.length === 1 ? `${label}, ${modes[0]}` : label,
    steps: stops.filter(({ standard }) => standard),
  })),
  ...scales.map(({ id, name, steps }) => ({
    value: `scale ${id}`,
    label: `${name || id} scale`,
    steps: steps.map(({ label, hex }): Step => ({ name: String(label), hex })),
  })),
];

const Heading = ({ step, scope }: { step: Step; scope: 'row' | 'col' }) => (
  <th scope={scope}>
    <span className={styles.heading}>
      {step.name}
      <span style={{ background: paint(step) }} />
    </span>
  </th>
);

/** The matrix is one stop for Tab, and the arrow keys move within it. */
function moveFocus(event: KeyboardEvent<HTMLElement>, from: number, columns: number) {
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (!by) return;
  event.preventDefault();
  event.currentTarget.closest('table')?.querySelectorAll('button')[from + by]?.focus();
}

function Grid({ texts, backs }: { texts: readonly Step[]; backs: readonly Step[] }) {
  const target = Number(useContrastView((state) => state.target));
  const [focused, setFocused] = useState(0);
  const cell = (foreground: Step, background: Step, index: number) => {
    const ratio = contrastRatio(foreground, background);
    const isEnough = ratio >= target;
    const lc = formatLc(apcaLc(foreground.hex, background.hex));
    const label = `${foreground.name} on ${background.name}: ${formatRatio(ratio)}`;
    return (
      <td key={background.name}>
        <button
          type="button"
          aria-label={`${label}, ${isEnough ? 'passes' : 'fails'}`}
          title={`${label}, Lc ${lc}`}
          data-ratio={formatRatio(ratio, 1).replace(':1', '')}
          className={isEnough ? styles.passing : undefined}
          style={isEnough ? pairStyle({ foreground, background }) : undefined}
          tabIndex={index === focused ? 0 : -1}
          onFocus={() => setFocused(index)}
          onKeyDown={(event) => moveFocus(event, index, backs.length)}
          onClick={() => openInChecker(foreground, background)}
        />
      </td>
    );
  };
  return (
    <div className={styles.scroller}>
      <table aria-label="Contrast matrix" className={styles.matrix} data-simulate>
        <thead>
          <tr>
            <td />
            {backs.map((step) => (
              <Heading key={step.name} step={step} scope="col" />
            ))}
          </tr>
        </thead>
        <tbody>
          {texts.map((text, row) => (
            <tr key={text.name}>
              <Heading step={text} scope="row" />
              {backs.map((back, column) => cell(text, back, row * backs.length + column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Matrix() {
  const axes = axesOf(useTheme());
  const { matrix, target } = useContrastView();
  // The chosen palette may have left the theme since.
  const axis = (key: string) => axes.find(({ value }) => value === key) ?? axes[0];
  const [text, background] = [axis(matrix.text), axis(matrix.background)];
  if (!text || !background) return null;
  return (
    <Card
      title="One palette against another"
      hint={`Pairs that reach ${target}:1 are shown in their colours. Select one to open it in the checker.`}
      actions={
        <div className={styles.choices}>
          <Select
            hideLabel
            label="Text palette, in rows"
            options={axes}
            value={text.value}
            onChange={(value) => setContrastView({ matrix: { ...matrix, text: value } })}
          />
          text on
          <Select
            hideLabel
            label="Background palette, in columns"
            options={axes}
            value={background.value}
            onChange={(value) => setContrastView({ matrix: { ...matrix, background: value } })}
          />
        </div>
      }
    >
      <Grid key={`${text.value} ${background.value}`} texts={text.steps} backs={background.steps} />
    </Card>
  );
}
