import { CircleAlert, CircleCheck } from 'lucide-react';
import { useRef, type RefObject } from 'react';
import { counted } from '../../lib/messages.ts';
import { formatRatio } from '../../color/contrast.ts';
import { useSettledTheme } from '../../state/theme-store.ts';
import { setView } from '../../state/view-store.ts';
import { isText, requiredPairs, weakest } from '../../theme/contrast/report.ts';
import { SCHEME_IDS, SCHEMES } from '../../theme/roles.ts';
import { Failures } from './Failures.tsx';
import { KeptAudit } from './KeptAudit.tsx';
import { Lookalikes } from './Lookalikes.tsx';
import { FaintAccents, GuardChanges } from './Notes.tsx';
import styles from './PairsSection.module.css';
import { PairTable } from './PairTable.tsx';
import { useShownSchemes } from './shown-schemes.ts';

/** The standing of all six schemes. Each opens its table. */
function Overview({ statusRef }: { statusRef: RefObject<HTMLParagraphElement | null> }) {
  const theme = useSettledTheme();
  const shown = useShownSchemes();
  const schemes = SCHEME_IDS.map((id) => ({
    id,
    pairs: requiredPairs(theme, theme.schemes[id]),
    failing: theme.failures.filter(({ scheme }) => scheme === id).length,
  }));
  const total = schemes.reduce((sum, { pairs }) => sum + pairs.length, 0);
  const failing = theme.failures.length;
  return (
    <div className={styles.overview}>
      <p ref={statusRef} role="status" tabIndex={-1} data-failing={failing > 0}>
        {failing > 0 ? <CircleAlert aria-hidden /> : <CircleCheck aria-hidden />}
        {failing > 0
          ? `${failing} of ${total} pairs ${failing === 1 ? 'fails' : 'fail'}`
          : `All ${total} pairs pass, in all six schemes`}
      </p>
      <div className={styles.schemes}>
        {schemes.map(({ id, pairs, failing }) => (
          <button
            key={id}
            type="button"
            aria-pressed={shown.some((scheme) => scheme.id === id)}
            onClick={() => setView({ modes: SCHEMES[id].mode, level: SCHEMES[id].level })}
          >
            <strong>{SCHEMES[id].label.replace(' contrast', '')}</strong>
            <span data-failing={failing > 0}>
              {failing > 0
                ? counted(failing, 'failure')
                : `Weakest text ${formatRatio(weakest(pairs.filter((p) => isText(theme, p))).ratio)}`}
            </span>
          </button>
        ))}
      </div>
    </div>
  );
}

export function PairsSection() {
  const { failures, settings } = useSettledTheme();
  const library = settings.kept[0]?.library;
  const status = useRef<HTMLParagraphElement>(null);
  // The pressed button goes with its finding, so the focus needs somewhere to be.
  const keepFocus = () =>
    requestAnimationFrame(() => status.current?.focus({ preventScroll: true }));
  return (
    <>
      {library && <KeptAudit {...{ settings, library }} />}
      <Overview statusRef={status} />
      {failures.length > 0 && <Failures onRepair={keepFocus} />}
      <Lookalikes onRemedy={keepFocus} />
      <FaintAccents />
      <GuardChanges />
      <div className={styles.tables}>
        {useShownSchemes().map((scheme) => (
          <PairTable key={scheme.id} scheme={scheme} />
        ))}
      </div>
    </>
  );
}
