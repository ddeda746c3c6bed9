import { modeSelector } from '../scheme-selectors.ts';

export interface DarkCase {
  selector: string;
  media?: string;
}

const within = (chain: string) => `${chain}, ${chain} *`;

/**
 * When `dark:` utilities apply, which must be whenever the roles are dark. No selector can ask for
 * the nearest ancestor that chooses a mode, so the cases are spelt out for three changes of mode.
 */
export function darkCases(darkClass: boolean): DarkCase[] {
  const [light, dark] = [modeSelector('light', darkClass), modeSelector('dark', darkClass)];
  const untilLight = (chain: string): DarkCase => ({
    selector: `&:where(${within(chain)}):where(:not(${within(`${chain} ${light}`)}))`,
  });
  const bySystem = {
    media: '@media (prefers-color-scheme: dark)',
    selector: `&:where(:not(${within(light)}))`,
  };
  return [
    untilLight(dark),
    untilLight(`${dark} ${light} ${dark}`),
    ...(darkClass ? [] : [bySystem]),
  ];
}
