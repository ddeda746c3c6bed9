import { Copy } from 'lucide-react';
import type { Gradient } from '../../../color/gradient.ts';
import { IconButton } from '../../controls/Button.tsx';
import { copyText } from '../../controls/clipboard.ts';
import { Field, Hint } from '../../controls/Field.tsx';
import { Card } from '../../controls/Layout.tsx';
import styles from './Gradients.module.css';
import { shortCss, whyNoShortForm } from './short-css.ts';

function Code({ label, hint, css }: { label: string; hint: string; css: string }) {
  const copy = (
    <IconButton
      icon={Copy}
      label={`Copy the ${label.toLowerCase()}`}
      onPress={() => copyText(css, 'the gradient')}
    />
  );
  return (
    <Field label={label} hint={hint} aside={copy}>
      <div className={styles.code}>
        <code>{css}</code>
      </div>
    </Field>
  );
}

export function GradientCss({ gradient, css }: { gradient: Gradient; css: string }) {
  const obstacle = whyNoShortForm(gradient);
  return (
    <Card title="CSS">
      <Code
        label="Plain stops"
        hint="Looks the same in every browser and on every screen. The exports use this."
        css={css}
      />
      {obstacle ? (
        <Hint>{obstacle}, so this gradient has no short form.</Hint>
      ) : (
        <Code
          label="Short form"
          hint="For current browsers. A wide-gamut screen may draw it more vividly."
          css={shortCss(gradient)}
        />
      )}
    </Card>
  );
}
