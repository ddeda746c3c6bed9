import { Copy, ListFilter, Lock, LockOpen, Shuffle } from 'lucide-react';
import { useId, useMemo } from 'react';
import { generatePalette, MOODS } from '../../../color/palette/generate.ts';
import { useGenerator, useTidy, useTool } from '../../../state/lab-store.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { copyText } from '../../controls/clipboard.ts';
import { Field } from '../../controls/Field.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { BaseField, useBaseHex } from '../parts/BaseField.tsx';
import { Bench, SegmentedField } from '../parts/Bench.tsx';
import { optionsOf } from '../parts/options.ts';
import { useMainColor } from '../parts/selection.ts';
import { SwatchTile, SwatchList } from '../parts/SwatchTile.tsx';
import { FromText } from './FromText.tsx';
import styles from './Generate.module.css';

const MOOD_HINTS = {
  pastel: 'Light and soft, in any hue.',
  warm: 'Deep, muted reds, browns and ochres.',
  happy: 'Bright and saturated, in any hue.',
  similar: 'Close relatives of one colour.',
};

const DIGITS = 6;

function tidy(hexes: string[]) {
  useTidy.set({ text: hexes.join('\n'), keep: null });
  useTool.setState({ tool: 'tidy' });
}

export default function GenerateTool() {
  const id = useId();
  const [state, set] = useGenerator();
  const { mood, count, number, locked, applied } = state;
  const base = useBaseHex(state.base);
  const generated = useMemo(
    () => generatePalette({ mood, count, number, base, locked: applied }),
    [mood, count, number, base, applied],
  );
  const palette = generated.map((hex, index) => locked[index] ?? hex);
  useMainColor(palette[0] ?? base);

  const regenerate: typeof set = (change) => set({ ...change, applied: locked });

  function toggleLock(index: number, hex: string) {
    const { [index]: wasLocked, ...others } = locked;
    set({ locked: wasLocked ? others : { ...others, [index]: hex } });
  }

  const controls = (
    <>
      <SegmentedField
        label="Mood"
        hint={MOOD_HINTS[mood]}
        options={optionsOf(MOODS)}
        value={mood}
        onChange={(value) => regenerate({ mood: value })}
      />
      {mood === 'similar' && (
        <BaseField
          label="Similar to"
          value={state.base}
          onChange={(text) => regenerate({ base: text })}
        />
      )}
      <Slider
        label="Number of colours"
        min={2}
        max={12}
        step={1}
        value={count}
        onChange={(value) => regenerate({ count: value })}
      />
      <Field
        label="Palette number"
        htmlFor={id}
        hint="The same number, settings and locks always give the same palette."
      >
        <TextInput
          id={id}
          inputMode="numeric"
          placeholder="0"
          value={number || ''}
          onChange={({ target }) =>
            regenerate({ number: Number(target.value.replace(/\D/g, '').slice(0, DIGITS)) })
          }
        />
      </Field>
    </>
  );
  const actions = (
    <>
      <Button
        icon={Shuffle}
        isDisabled={palette.every((_, index) => locked[index])}
        onPress={() => regenerate({ number: Math.floor(Math.random() * 10 ** DIGITS) })}
      >
        Shuffle
      </Button>
      <Button
        variant="quiet"
        icon={Copy}
        onPress={() => copyText(palette.join('\n'), 'the palette')}
      >
        Copy all
      </Button>
      <Button variant="quiet" icon={ListFilter} onPress={() => tidy(palette)}>
        Open in Tidy
      </Button>
    </>
  );
  return (
    <>
      <Bench
        title="Generate"
        hint="Lock the colours you like, and shuffle the rest."
        {...{ controls, actions }}
      >
        <div className={styles.palette}>
          <SwatchList label="Generated colours" layout="tall">
            {palette.map((hex, index) => (
              <SwatchTile
                key={index}
                id={`Generated ${index + 1}`}
                color={hex}
                action={
                  <IconButton
                    icon={locked[index] ? Lock : LockOpen}
                    label={`Lock colour ${index + 1}`}
                    aria-pressed={Boolean(locked[index])}
                    onPress={() => toggleLock(index, hex)}
                  />
                }
              />
            ))}
          </SwatchList>
        </div>
      </Bench>
      <FromText />
    </>
  );
}
