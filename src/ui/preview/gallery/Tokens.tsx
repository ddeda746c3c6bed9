import { capitalise } from '../../../lib/casing.ts';
import { ELEVATIONS } from '../../../theme/tokens/shadows.ts';
import { SPACING_STEPS } from '../../../theme/tokens/spacing.ts';
import { STATES } from '../../../theme/tokens/states.ts';
import { classes } from '../../controls/classes.ts';
import { variables } from '../kit/roles.ts';
import text from '../kit/type.module.css';
import { Labelled, Specimen } from './Specimen.tsx';
import styles from './Tokens.module.css';

export const Shadows = () => (
  <Specimen title="Shadows">
    <div className={classes(styles.shadows, text.labelMedium)}>
      {ELEVATIONS.map((level, index) => (
        <p key={level} style={{ boxShadow: `var(--md-sys-elevation-${level})` }}>
          Level {index}
        </p>
      ))}
    </div>
  </Specimen>
);

export const SpacingAndStates = () => (
  <Specimen title="Spacing and states">
    <Labelled title="Spacing steps">
      <div className={classes(styles.spacing, text.labelSmall, text.muted)}>
        {SPACING_STEPS.map((step) => (
          <p key={step} style={variables({ step: `var(--md-sys-spacing-${step})` })}>
            {step}
          </p>
        ))}
      </div>
    </Labelled>
    <Labelled title="State layers">
      <div className={classes(styles.states, text.labelMedium)}>
        {STATES.map((state) => (
          <p
            key={state}
            style={variables({ opacity: `var(--md-sys-state-${state}-state-layer-opacity)` })}
          >
            {capitalise(state)}
          </p>
        ))}
      </div>
    </Labelled>
  </Specimen>
);
