import { Eye } from 'lucide-react';
import { inkOn } from '../../color/contrast.ts';
import type { Vision } from '../../color/vision-simulation.ts';
import { useTheme } from '../../state/theme-store.ts';
import { setView } from '../../state/view-store.ts';
import { setVision, useVision } from '../../state/vision.ts';
import { colorSets, LEAST_DISTINCT, seenWith } from '../../theme/contrast/distinct.ts';
import type { ColorSet } from '../../theme/contrast/distinct.ts';
import { roleLabel } from '../../theme/lookup.ts';
import { keysOf } from '../../lib/records.ts';
import { SCHEMES } from '../../theme/roles.ts';
import type { Scheme } from '../../theme/types.ts';
import { IconButton } from '../controls/Button.tsx';
import { Badge, Card } from '../controls/Layout.tsx';
import { SeveritySlider } from './SeveritySlider.tsx';
import { useShownSchemes } from './shown-schemes.ts';
import { DEFICIENCIES, SET_NAMES, visionName } from './vision-words.ts';
import styles from './Vision.module.css';

const MOST_NAMED = 3;

function SeenSet({
  scheme,
  set,
  vision,
}: {
  scheme: Scheme;
  set: ColorSet;
  vision: Vision | null;
}) {
  const theme = useTheme();
  const { colors, alike } = seenWith(scheme, set, vision);
  const nameOf = ({ role }: { role: string }) => roleLabel(theme, role).replace(/^Chart /, '');
  return (
    <div className={styles.set}>
      <ul
        aria-label={SET_NAMES[set.id]}
        className={styles.strip}
        style={{ background: scheme.roles.surface.hex }}
      >
        {colors.map((color) => (
          <li key={color.role} style={{ background: color.hex, color: inkOn(color.hex) }}>
            {nameOf(color)}
          </li>
        ))}
      </ul>
      <p className={styles.findings}>
        {alike.length === 0 ? `${SET_NAMES[set.id]} stay apart` : 'Alike:'}
        {alike.slice(0, MOST_NAMED).map(({ first, second }) => (
          <Badge key={first.role + second.role} kind="warn">
            {nameOf(first)} and {nameOf(second)}
          </Badge>
        ))}
        {alike.length > MOST_NAMED && `and ${alike.length - MOST_NAMED} more`}
      </p>
    </div>
  );
}

function preview({ deficiency }: Vision) {
  setVision({ simulated: deficiency });
  setView({ view: 'preview' });
}

function VisionRow({ scheme, vision }: { scheme: Scheme; vision: Vision | null }) {
  const name = vision ? visionName(vision) : 'Full colour vision';
  return (
    <div role="group" aria-label={name} className={styles.row}>
      <div className={styles.name}>
        <h3>{name}</h3>
        {vision && <p>{DEFICIENCIES[vision.deficiency].cause}</p>}
        {vision && (
          <IconButton
            icon={Eye}
            label={`See the preview with ${name.toLowerCase()}`}
            onPress={() => preview(vision)}
          />
        )}
      </div>
      {colorSets(useTheme()).map((set) => (
        <SeenSet key={set.id} {...{ scheme, set, vision }} />
      ))}
    </div>
  );
}

export function VisionSection() {
  const severity = useVision((state) => state.severity);
  const visions = keysOf(DEFICIENCIES).map((deficiency) => ({ deficiency, severity }));
  return (
    <>
      <Card
        title="Can status and chart colours be told apart?"
        hint={`Advice, not a failure: give look-alikes an icon or a label too, or pin one to another tone. Alike means within ΔE OK ${LEAST_DISTINCT.status} for a status and ${LEAST_DISTINCT.chart} in a chart.`}
        actions={<SeveritySlider label="Severity shown" />}
      >
        {null}
      </Card>
      {useShownSchemes().map((scheme) => (
        <Card key={scheme.id} title={SCHEMES[scheme.id].label}>
          {[null, ...visions].map((vision) => (
            <VisionRow key={vision?.deficiency ?? 'none'} scheme={scheme} vision={vision} />
          ))}
        </Card>
      ))}
    </>
  );
}
