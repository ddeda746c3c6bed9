import { Download } from 'lucide-react';
import { useRef } from 'react';
import { DIAGRAMS, xyFromLinear, type DiagramId } from '../../../color/chromaticity/diagrams.ts';
import type { Triple } from '../../../color/math.ts';
import { hexFromLinear } from '../../../color/rgb.ts';
import { keysOf } from '../../../lib/records.ts';
import { IconButton } from '../../controls/Button.tsx';
import { Card } from '../../controls/Layout.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { Dot, Trace } from '../chart-parts.tsx';
import styles from '../Chart.module.css';
import { setGamut, useGamut } from '../gamut-store.ts';
import { paperOf, savePicture } from '../save-picture.ts';
import type { Figure } from '../theme-figure.ts';
import { isOnChart, plotted, SIZE } from './diagram-frame.ts';
import { DiagramGround } from './DiagramGround.tsx';
import { standaloneSvg } from './standalone-svg.ts';

const OPTIONS = keysOf(DIAGRAMS).map((value) => ({ value, label: DIAGRAMS[value].axes.join('') }));

/** A palette's darkest colours are left out, because their chromaticity cannot be seen. */
const TOO_DARK = 5;

export function ChromaticityCard({ figure, paletteId }: { figure: Figure; paletteId: string }) {
  const id = useGamut((state) => state.diagram);
  const chart = useRef<SVGSVGElement>(null);
  const { label, fromXy } = DIAGRAMS[id];
  const at = (linear: Triple) => plotted(id, fromXy(xyFromLinear(linear)));

  const chosenLast = figure.curves.toSorted(
    (a, b) => Number(a.palette.id === paletteId) - Number(b.palette.id === paletteId),
  );

  function save() {
    if (!chart.current) return;
    savePicture(`chromaticity-${id}.svg`, standaloneSvg(chart.current, paperOf(chart.current)));
  }

  const actions = (
    <div className={styles.actions}>
      <Segmented<DiagramId>
        label="Diagram"
        options={OPTIONS}
        value={id}
        onChange={(diagram) => setGamut({ diagram })}
      />
      <IconButton icon={Download} label="Download diagram as SVG" onPress={save} />
    </div>
  );
  return (
    <Card title="Chromaticity" hint="Palettes among all visible colours" actions={actions}>
      <div className={styles.chart}>
        <svg
          ref={chart}
          viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
          role="img"
          aria-label={`${label} chromaticity diagram`}
        >
          <DiagramGround id={id} />
          {chosenLast.map(({ palette, colors }) => (
            <g key={palette.id}>
              <title>{`${palette.label} palette`}</title>
              <Trace
                points={colors.slice(TOO_DARK).map(at)}
                width={palette.id === paletteId ? 2.2 : 0.9}
              />
            </g>
          ))}
          {figure.marks
            .filter((mark) => mark.label && isOnChart(at(mark.linear)))
            .map(({ kind, label: name, text, linear }, index) => (
              <g key={index}>
                <title>{`${name} ${text}`}</title>
                <Dot
                  at={at(linear)}
                  radius={kind === 'seed' ? 4.5 : 3}
                  fill={hexFromLinear(linear)}
                />
              </g>
            ))}
        </svg>
      </div>
    </Card>
  );
}
