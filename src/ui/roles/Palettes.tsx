import { inkOn } from '../../color/contrast.ts';
import { round } from '../../color/math.ts';
import { roleLabel } from '../../theme/lookup.ts';
import type { Palette, Scheme, Theme } from '../../theme/types.ts';
import { ARROW_ITEM, ArrowGroup } from '../controls/ArrowGroup.tsx';
import { copyText } from '../controls/clipboard.ts';
import { Card } from '../controls/Layout.tsx';
import { paint } from '../controls/paint.ts';
import styles from './Palettes.module.css';

interface PalettesProps {
  theme: Theme;
  schemes: Scheme[];
}

function PaletteStrip({ theme, schemes, palette }: PalettesProps & { palette: Palette }) {
  const uses = schemes
    .filter(({ mode }) => palette.modes.includes(mode))
    .flatMap(({ mode, roles }) =>
      Object.entries(roles)
        .filter(([, color]) => color.palette === palette.id)
        .map(([role, { stop }]) => ({ mode, role, stop })),
    );
  const { hue, chroma, space } = palette.ramp;
  return (
    <div className={styles.palette}>
      <h3>
        {palette.label}
        {palette.modes.length === 1 && `, ${palette.modes[0]}`}
        <span>
          Hue {Math.round(hue)}, chroma {round(chroma, space === 'hct' ? 0 : 3)}
        </span>
      </h3>
      <ul className={styles.strip}>
        {palette.stops.toReversed().map((stop) => {
          const own = uses.filter((use) => use.stop === stop.name);
          if (!stop.standard && own.length === 0) return null;
          const users = own.map(({ role, mode }) => `${roleLabel(theme, role)}, ${mode}`);
          return (
            <li key={stop.name}>
              <button
                type="button"
                {...ARROW_ITEM}
                data-simulate
                style={{ background: paint(stop), color: inkOn(stop.hex) }}
                aria-label={`Copy ${stop.hex}, tone ${Math.round(stop.tone)}`}
                title={[stop.hex, ...users].join('\n')}
                onClick={() => copyText(stop.hex)}
              >
                {Math.round(stop.tone)}
              </button>
              <span className={styles.marks}>
                {[...new Set(own.map(({ mode }) => mode))].map((mode) => (
                  <i key={mode} className={styles[mode]} />
                ))}
              </span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

export function Palettes({ theme, schemes }: PalettesProps) {
  const shown = theme.palettes.filter(({ modes }) =>
    schemes.some(({ mode }) => modes.includes(mode)),
  );
  const legend = schemes.map(({ mode }) => (
    <span key={mode} className={styles.legend}>
      <i className={styles[mode]} /> Used in {mode}
    </span>
  ));
  return (
    <Card
      title="Tonal palettes"
      hint="Point at a tone to see the roles that use it. Click to copy."
      actions={legend}
    >
      <ArrowGroup label="Tones" className={styles.palettes}>
        {shown.map((palette) => (
          <PaletteStrip key={palette.key} {...{ theme, schemes, palette }} />
        ))}
      </ArrowGroup>
    </Card>
  );
}
