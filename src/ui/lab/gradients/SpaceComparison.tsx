import { GRADIENT_SPACES, gradientCss, type Gradient } from '../../../color/gradient.ts';
import { Card } from '../../controls/Layout.tsx';
import { BLEND_SPACES } from '../parts/blend-spaces.ts';
import styles from './Gradients.module.css';

interface SpaceComparisonProps {
  gradient: Gradient;
  onChoose(space: Gradient['space']): void;
}

export const SpaceComparison = ({ gradient, onChoose }: SpaceComparisonProps) => (
  <Card title="Spaces compared" hint="The same stops, blended seven ways. Choose by eye.">
    <div className={styles.spaces}>
      {GRADIENT_SPACES.map((space) => (
        <button
          key={space}
          type="button"
          aria-pressed={space === gradient.space}
          title={BLEND_SPACES[space].note}
          onClick={() => onChoose(space)}
        >
          {BLEND_SPACES[space].label}
          <span
            data-simulate
            className={styles.bar}
            style={{ background: gradientCss({ ...gradient, space, angle: 90 }) }}
          />
        </button>
      ))}
    </div>
  </Card>
);
