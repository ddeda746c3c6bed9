import { useId } from 'react';
import { edit, useSetting } from '../../../state/settings-store.ts';
import { useThemeStore } from '../../../state/theme-store.ts';
import { capitalise } from '../../../lib/casing.ts';
import {
  APP_BAR_STYLES,
  COLORED_COMPONENTS,
  COMPONENT_ACCENTS,
  componentRoles,
  type AppBarStyle,
  type ColoredComponent,
} from '../../../theme/tokens/components.ts';
import { keysOf } from '../../../lib/records.ts';
import { BRAND_ACCENTS, type BrandAccent } from '../../../theme/roles.ts';
import { Field, Hint } from '../../controls/Field.tsx';
import { paint } from '../../controls/paint.ts';
import { useShownMode } from '../../controls/SchemeControls.tsx';
import { SettingPictures } from '../bound-controls.tsx';
import styles from './ShapeSection.module.css';

function useRoleColor(): (role: string) => string | undefined {
  const mode = useShownMode();
  const roles = useThemeStore(({ theme }) => theme?.schemes[mode].roles);
  return (role) => roles?.[role] && paint(roles[role]);
}

const APP_BAR_LABELS: Record<AppBarStyle, string> = {
  surface: 'Plain',
  container: 'Shaded',
  primary: 'Bold',
  'primary-container': 'Tinted',
};

export function AppBarChoice() {
  const colorOf = useRoleColor();
  const options = keysOf(APP_BAR_STYLES).map((style) => {
    const [fill, ink] = APP_BAR_STYLES[style].map(colorOf);
    const picture = (
      <span className={styles.page} style={{ background: colorOf('background') }}>
        <span style={{ background: fill, color: ink }} />
      </span>
    );
    return { value: style, label: APP_BAR_LABELS[style], picture };
  });
  return <SettingPictures setting="appBar" label="App bar and sidebar" options={options} />;
}

const LABELS: Record<ColoredComponent, string> = {
  button: 'Buttons',
  fab: 'Floating button',
  control: 'Form controls',
  navigation: 'Navigation',
};

function AccentChoice({ component }: { component: ColoredComponent }) {
  const name = useId();
  const colorOf = useRoleColor();
  const { [component]: own, ...others } = useSetting('components');
  const usual = COMPONENT_ACCENTS[component];
  const current = own ?? usual;
  const choose = (accent: BrandAccent) =>
    edit({ components: accent === usual ? others : { ...others, [component]: accent } });
  const swatches = (
    <div role="radiogroup" aria-label={LABELS[component]} className={styles.accents}>
      <span aria-hidden>{capitalise(current)}</span>
      {BRAND_ACCENTS.map((accent) => {
        const roles = componentRoles({
          appBar: 'surface',
          cards: 'filled',
          components: { [component]: accent },
        });
        return (
          <input
            key={accent}
            type="radio"
            name={name}
            aria-label={`${LABELS[component]} in ${accent}`}
            title={capitalise(accent)}
            style={{ background: colorOf(roles[component].color) }}
            checked={accent === current}
            onChange={() => choose(accent)}
          />
        );
      })}
    </div>
  );
  return (
    <Field label={LABELS[component]} aside={swatches} onReset={own && (() => choose(usual))} />
  );
}

export const ComponentAccents = () => (
  <div className={styles.components}>
    {COLORED_COMPONENTS.map((component) => (
      <AccentChoice key={component} component={component} />
    ))}
    <Hint>The brand colour that each kind of component takes.</Hint>
  </div>
);
