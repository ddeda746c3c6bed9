import { Copy } from 'lucide-react';
import { useMemo } from 'react';
import { nearestNames } from '../../../color/names/find.ts';
import { readColorList } from '../../../color/palette/read-list.ts';
import { reduceColors } from '../../../color/palette/reduce.ts';
import { sortColors } from '../../../color/palette/sort.ts';
import { messageOf, quote } from '../../../lib/messages.ts';
import { useTidy } from '../../../state/lab-store.ts';
import { useSettledTheme } from '../../../state/theme-store.ts';
import type { Theme } from '../../../theme/types.ts';
import { Button } from '../../controls/Button.tsx';
import { copyText } from '../../controls/clipboard.ts';
import { ErrorText, Hint } from '../../controls/Field.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { useBaseHex } from '../parts/BaseField.tsx';
import { Bench, SegmentedField } from '../parts/Bench.tsx';
import { optionsOf } from '../parts/options.ts';
import { useMainColor } from '../parts/selection.ts';
import { SwatchTile, SwatchList } from '../parts/SwatchTile.tsx';
import { TextArea } from '../parts/TextArea.tsx';
import { GivenColors } from './GivenColors.tsx';
import { customColorName } from './custom-color-name.ts';
import { SnapControls, useSnapList } from './SnapControls.tsx';

const ORDERS = optionsOf({
  given: 'As listed',
  hue: 'Hue',
  stepped: 'Bands',
  lightness: 'Lightness',
});

/** Something to start with: each colour of the theme and its container. */
function themeColors({ families, schemes }: Theme): string {
  const roles = families.flatMap(({ id }) => [id, `${id}Container`]);
  return roles.map((role) => schemes.light.roles[role]?.hex).join(' ');
}

function read(text: string): { hexes: string[]; problem?: string } {
  try {
    const { hexes, unread } = readColorList(text);
    if (unread.length === 0) return { hexes };
    const more = unread.length > 3 ? ` and ${unread.length - 3} more` : '';
    return {
      hexes,
      problem: `Not read as a colour: ${unread.slice(0, 3).map(quote).join(', ')}${more}.`,
    };
  } catch (error) {
    return { hexes: [], problem: messageOf(error) };
  }
}

export default function TidyTool() {
  const [{ text: ownText, keep, order }, set] = useTidy();
  const theme = useSettledTheme();
  const primary = useBaseHex(null);
  const text = ownText ?? themeColors(theme);
  const { hexes, problem } = useMemo(() => read(text), [text]);
  const distinct = new Set(hexes).size;
  const { list } = useSnapList();
  const snaps = useMemo(
    () => new Map(hexes.map((hex) => [hex, list && nearestNames(list, hex)[0]])),
    [hexes, list],
  );
  const result = useMemo(() => {
    const kept = reduceColors(hexes, keep ?? Infinity);
    const sorted = order === 'given' ? kept : sortColors(kept, order);
    return sorted.map((hex) => ({ from: hex, snapped: snaps.get(hex) }));
  }, [hexes, keep, order, snaps]);
  const colors = result.map(({ from, snapped }) => snapped?.hex ?? from);
  useMainColor(colors[0] ?? primary);

  const controls = (
    <>
      <TextArea
        label="List of colours"
        hint={
          ownText === null ? 'These are your theme’s. Paste your own, in any notation.' : undefined
        }
        rows={6}
        value={text}
        onChange={(value) => set({ text: value })}
        onReset={ownText === null ? undefined : () => set({ text: null })}
      >
        {problem && <ErrorText>{problem}</ErrorText>}
      </TextArea>
      {distinct > 1 && (
        <Slider
          label="Reduce to"
          min={1}
          max={distinct}
          step={1}
          value={result.length}
          onChange={(value) => set({ keep: value === distinct ? null : value })}
          onReset={keep === null ? undefined : () => set({ keep: null })}
        />
      )}
      <SegmentedField
        label="Sort by"
        options={ORDERS}
        value={order}
        onChange={(value) => set({ order: value })}
      />
      <SnapControls />
    </>
  );
  const actions = (
    <Button
      icon={Copy}
      isDisabled={colors.length === 0}
      onPress={() => copyText(colors.join('\n'), 'the colours')}
    >
      Copy all
    </Button>
  );
  return (
    <Bench
      title="Tidy"
      fillsView
      hint="Reduce a list to its most different colours, sort it, and snap it to names or to your swatches."
      {...{ controls, actions }}
    >
      {hexes.length > 0 ? (
        <GivenColors hexes={hexes} kept={result.map(({ from }) => from)} />
      ) : (
        <Hint>Paste some colours into the list to see them here.</Hint>
      )}
      <SwatchList label="Tidied colours" layout="sheet">
        {result.map(({ from, snapped }, index) => (
          <SwatchTile
            key={index}
            id={`Tidied ${index + 1}`}
            color={snapped?.hex ?? from}
            name={snapped && customColorName(snapped.name)}
            caption={snapped && customColorName(snapped.name)}
            note={snapped && `from ${from}`}
          />
        ))}
      </SwatchList>
    </Bench>
  );
}
