import { capitalise, sentenceCase } from '../../../lib/casing.ts';
import { BRAND_ACCENTS, fixedRoles, stateRoles, SURFACES, textRole } from '../../../theme/roles.ts';
import { classes } from '../../controls/classes.ts';
import { filled, role } from '../kit/roles.ts';
import text from '../kit/type.module.css';
import type { ScreenProps } from '../screen-props.ts';
import styles from './Gallery.module.css';
import { Columns, Specimen } from './Specimen.tsx';

export const Families = ({ families }: ScreenProps) => (
  <Specimen title="Colour families">
    <div className={classes(styles.families, text.labelLarge)}>
      {families.map(({ id, label }) => {
        const [hover, pressed, containerHover] = stateRoles(id);
        return (
          <p key={id} className={styles.family}>
            <span style={filled(id)}>{label}</span>
            <i title="Hovered" style={{ backgroundColor: role(hover) }} />
            <i title="Pressed" style={{ backgroundColor: role(pressed) }} />
            <span style={filled(`${id}Container`)}>Container</span>
            <i title="Hovered container" style={{ backgroundColor: role(containerHover) }} />
            <span style={{ color: role(textRole(id)) }}>Text</span>
          </p>
        );
      })}
    </div>
  </Specimen>
);

export const Surfaces = () => (
  <Specimen title="Surfaces and fixed accents">
    <Columns least={7}>
      {SURFACES.map((surface) => (
        <p
          key={surface}
          className={classes(styles.surface, text.labelMedium)}
          style={{ backgroundColor: role(surface) }}
        >
          {capitalise(sentenceCase(surface).replace('Surface ', ''))}
        </p>
      ))}
    </Columns>
    <div className={classes(styles.families, text.labelLarge)}>
      {BRAND_ACCENTS.map((accent) => {
        const [fixed, dim, , variant] = fixedRoles(accent);
        return (
          <p key={accent}>
            <span style={filled(fixed)}>{sentenceCase(fixed)}</span>
            <span style={filled(dim)}>Dim</span>
            <span style={{ ...filled(fixed), color: role(variant) }}>Variant</span>
          </p>
        );
      })}
    </div>
  </Specimen>
);

export const TypeScale = () => (
  <Specimen title="Type scale">
    {['display', 'headline', 'title', 'body', 'label'].map((group) => (
      <p key={group} className={styles.typeRow}>
        <span className={text[`${group}Large`]}>{sentenceCase(group)}</span>
        <span className={text[`${group}Medium`]}>Medium</span>
        <span className={text[`${group}Small`]}>Small</span>
      </p>
    ))}
    <p className={styles.code}>Monospace 0123456789 {'{ } => ;'}</p>
  </Specimen>
);
