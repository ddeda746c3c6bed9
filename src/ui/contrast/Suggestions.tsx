import { contrastRatio, toneOf } from '../../color/contrast.ts';
import { round } from '../../color/math.ts';
import { wideCssColor } from '../../color/notation.ts';
import { nearestReadable } from '../../theme/contrast/suggest.ts';
import { Button } from '../controls/Button.tsx';
import { CopyColor } from '../controls/ColorChip.tsx';
import { Card } from '../controls/Layout.tsx';
import styles from './Checker.module.css';
import { RatedSample, type ColorPair } from './Sample.tsx';

type Side = keyof ColorPair;

interface SuggestionsProps {
  pair: ColorPair;
  target: number;
  onUse(change: Partial<Record<Side, string>>): void;
}

function Suggestion({ side, pair, target, onUse }: SuggestionsProps & { side: Side }) {
  const otherSide = side === 'foreground' ? 'background' : 'foreground';
  const color = nearestReadable(pair[side], pair[otherSide], target);
  if (!color) {
    return (
      <li>
        No {side} reaches {target}:1 with this {otherSide}, not even black or white.
      </li>
    );
  }
  const [from, to] = [pair[side], color].map(({ hex }) => round(toneOf(hex), 1));
  const text = wideCssColor(color);
  return (
    <li>
      <RatedSample
        {...pair}
        {...{ [side]: color, target }}
        ratio={contrastRatio(color, pair[otherSide])}
      />
      <span className={styles.move}>
        The {side}, from tone {from} to {to}
      </span>
      <CopyColor color={color} text={text} />
      <Button aria-label={`Use this ${side}`} onPress={() => onUse({ [side]: text })}>
        Use
      </Button>
    </li>
  );
}

export function Suggestions(props: SuggestionsProps) {
  const { pair, target } = props;
  const isEnough = contrastRatio(pair.foreground, pair.background) >= target;
  return (
    <Card
      title={isEnough ? `This pair reaches ${target}:1` : `The nearest that reach ${target}:1`}
      hint={
        isEnough
          ? 'For a pair that falls short, the nearest passing colours appear here.'
          : 'Each keeps its hue and changes only its tone, by as little as will do.'
      }
    >
      {!isEnough && (
        <ul className={styles.suggestions}>
          <Suggestion {...props} side="foreground" />
          <Suggestion {...props} side="background" />
        </ul>
      )}
    </Card>
  );
}
