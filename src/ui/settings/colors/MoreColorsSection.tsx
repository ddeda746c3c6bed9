import { useTheme } from '../../../state/theme-store.ts';
import { capitalise } from '../../../lib/casing.ts';
import { identify } from '../../../theme/identifiers.ts';
import { roleIn } from '../../../theme/lookup.ts';
import { STATUSES } from '../../../theme/roles.ts';
import { copyText } from '../../controls/clipboard.ts';
import { Hint } from '../../controls/Field.tsx';
import { paint } from '../../controls/paint.ts';
import { useShownMode } from '../../controls/SchemeControls.tsx';
import { SettingSlider } from '../bound-controls.tsx';
import { CustomColors } from './CustomColors.tsx';
import { OptionalSeed } from './OptionalSeed.tsx';
import styles from '../Sections.module.css';
import { useImpliedSeeds } from './use-implied-seeds.ts';
import { Anchor } from '../Anchor.tsx';

function ChartStrip() {
  const theme = useTheme();
  const { roles } = theme.schemes[useShownMode()];
  return (
    <div className={styles.strip} data-simulate>
      {theme.charts.map((role) => {
        const color = roleIn(roles, role);
        return (
          <button
            key={role}
            type="button"
            aria-label={`Copy ${color.hex}`}
            title={color.hex}
            style={{ background: paint(color) }}
            onClick={() => copyText(color.hex)}
          />
        );
      })}
    </div>
  );
}

export default function MoreColorsSection() {
  const implied = useImpliedSeeds();
  const customIds = identify(useTheme().settings).custom.map(({ id }) => id);
  return (
    <>
      <div className={styles.lines}>
        <h3 className={styles.subhead}>Status</h3>
        <OptionalSeed setting="error" label="Error" implied={implied?.light.error} accent="error" />
        {STATUSES.map((status) =>
          customIds.includes(status) ? (
            <Hint key={status}>Your custom colour of the same name is the {status} colour.</Hint>
          ) : (
            <OptionalSeed
              key={status}
              setting={status}
              label={capitalise(status)}
              implied={implied?.status[status]}
            />
          ),
        )}
      </div>
      <h3 className={styles.subhead}>Custom colours</h3>
      <CustomColors />
      <h3 className={styles.subhead}>Charts</h3>
      <Anchor name="charts">
        <SettingSlider setting="charts" label="Chart colours" />
        <ChartStrip />
      </Anchor>
      <Hint>
        Chosen to stay apart, also with a colour-vision deficiency. Use them in this order.
      </Hint>
    </>
  );
}
