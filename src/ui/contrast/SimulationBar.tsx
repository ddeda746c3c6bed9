import { Eye, TriangleAlert } from 'lucide-react';
import { useLayoutEffect } from 'react';
import { visionMatrix, type Deficiency, type Vision } from '../../color/vision-simulation.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import { setView, useView } from '../../state/view-store.ts';
import { setVision, useVision } from '../../state/vision.ts';
import { colorSets, seenWith } from '../../theme/contrast/distinct.ts';
import { schemeId } from '../../theme/roles.ts';
import { Button } from '../controls/Button.tsx';
import { useShownModes } from '../controls/SchemeControls.tsx';
import { setContrastView } from './contrast-store.ts';
import { SeveritySlider } from './SeveritySlider.tsx';
import { visionName } from './vision-words.ts';
import styles from './Vision.module.css';

function Filter({ vision }: { vision: Vision }) {
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-simulating', true);
    return () => document.documentElement.removeAttribute('data-simulating');
  }, []);
  const rows = visionMatrix(vision).map((row) => `${row.join(' ')} 0 0`);
  return (
    <svg aria-hidden className="visually-hidden">
      <filter id="vision-filter" colorInterpolationFilters="linearRGB">
        <feColorMatrix values={`${rows.join(' ')} 0 0 0 1 0`} />
      </filter>
    </svg>
  );
}

function showDetails() {
  setContrastView({ section: 'vision' });
  setView({ view: 'contrast' });
}

function Warning({ vision }: { vision: Vision }) {
  const theme = useThemeStore((state) => state.theme);
  const level = useView((state) => state.level);
  const modes = useShownModes();
  if (!theme) return null;
  const schemes = modes.map((mode) => theme.schemes[schemeId(mode, level)]);
  const troubled = colorSets(theme).filter((set) =>
    schemes.some((scheme) => seenWith(scheme, set, vision).alike.length > 0),
  );
  if (troubled.length === 0) return null;
  return (
    <Button variant="quiet" icon={TriangleAlert} className={styles.warning} onPress={showDetails}>
      <span>Some {troubled.map(({ id }) => id).join(' and ')} colours look alike</span>
    </Button>
  );
}

export default function SimulationBar({ deficiency }: { deficiency: Deficiency }) {
  const vision = { deficiency, severity: useVision((state) => state.severity) };
  return (
    <section aria-label="Colour vision simulation" className={styles.bar}>
      <Filter vision={vision} />
      <strong role="status">
        <Eye aria-hidden />
        Simulating {visionName(vision).toLowerCase()}
      </strong>
      <SeveritySlider label="Severity" />
      <Warning vision={vision} />
      <Button
        variant="primary"
        aria-label="Stop simulating"
        className={styles.stop}
        onPress={() => setVision({ simulated: 'none' })}
      >
        Stop
      </Button>
    </section>
  );
}
