import { wrapHue, type Triple } from '../../../color/math.ts';
import { oklchOf } from '../../../color/oklab.ts';
import { leastBy } from '../../../color/ranking.ts';
import styles from './Plots.module.css';

/** Below this chroma a colour's hue is mostly rounding error, so it is not plotted. */
const HUELESS = 0.008;
/** The hue plot spans at least this many degrees each way, or it would magnify rounding errors. */
const LEAST_HUE_SPAN = 45;

interface Channel {
  title: string;
  /** From 0 to 1 across the plot; null if the colour has no such value. */
  place(oklch: Triple): number | null;
  text(oklch: Triple): string;
}

function channelsFor(colors: Triple[]): Channel[] {
  const [, mostChroma, mainHue] = leastBy<Triple>([[0, 0, 0], ...colors], ([, chroma]) => -chroma);
  const turnOf = ([, chroma, hue]: Triple) =>
    chroma < HUELESS ? null : wrapHue(hue - mainHue + 180) - 180;
  const span = Math.max(LEAST_HUE_SPAN, ...colors.map((color) => Math.abs(turnOf(color) ?? 0)));
  return [
    {
      title: 'Lightness',
      place: ([lightness]) => lightness,
      text: ([lightness]) => lightness.toFixed(2),
    },
    {
      title: 'Chroma',
      place: ([, chroma]) => chroma / Math.max(0.2, mostChroma),
      text: ([, chroma]) => chroma.toFixed(3),
    },
    {
      title: 'Hue',
      place(color) {
        const turn = turnOf(color);
        return turn === null ? null : 0.5 + turn / (2 * span);
      },
      text: ([, , hue]) => `${Math.round(hue)}°`,
    },
  ];
}

/** OKLCH lightness, chroma and hue, with a dot level with each step. */
export function Plots({ hexes }: { hexes: (string | null)[] }) {
  const steps = hexes.flatMap((hex, row) => (hex ? [{ hex, row, color: oklchOf({ hex }) }] : []));
  return channelsFor(steps.map(({ color }) => color)).map(({ title, place, text }) => {
    const dots = steps.flatMap(({ hex, row, color }) => {
      const x = place(color);
      const y = `${((row + 0.5) / hexes.length) * 100}%`;
      return x === null ? [] : [{ hex, x: `${x * 100}%`, y, text: text(color) }];
    });
    const values = dots.map((dot) => dot.text).join(', ') || 'none';
    return (
      <div key={title} role="img" aria-label={`${title}: ${values}`} className={styles.plot}>
        <span>{title}</span>
        <div>
          <svg className={styles.curve}>
            {dots.slice(1).map((dot, index) => (
              <line key={dot.y} x1={dots[index]?.x} y1={dots[index]?.y} x2={dot.x} y2={dot.y} />
            ))}
            {dots.map(({ hex, x, y }) => (
              <circle key={y} cx={x} cy={y} r={4} fill={hex} />
            ))}
          </svg>
          <svg className={styles.values}>
            {dots.map((dot) => (
              <text key={dot.y} x="100%" y={dot.y}>
                {dot.text}
              </text>
            ))}
          </svg>
        </div>
      </div>
    );
  });
}
