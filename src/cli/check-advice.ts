import { explainLookalike } from '../theme/contrast/lookalikes.ts';
import { adviceOn } from '../theme/engine/repair/advice.ts';
import { writeLink } from '../theme/settings/link.ts';
import type { Theme } from '../theme/types.ts';

/** Roles that look alike, each with the link keys that would part them. */
export function adviceOf(theme: Theme) {
  const present = new Set(writeLink(theme.settings).split('&'));
  return adviceOn(theme).map((advice) => {
    const { mode, role, other, remedy } = advice;
    const keys =
      remedy &&
      writeLink(remedy.settings)
        .split('&')
        .filter((key) => !present.has(key))
        .join('&');
    const text = `Advice, ${mode}: ${explainLookalike(theme, advice)}${keys ? ` Set ${keys}` : ''}`;
    return { mode, role, other, remedy: keys, text };
  });
}
