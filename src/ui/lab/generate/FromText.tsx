import { colorFromText } from '../../../color/palette/from-text.ts';
import { useGenerator } from '../../../state/lab-store.ts';
import { Hint } from '../../controls/Field.tsx';
import { Bench } from '../parts/Bench.tsx';
import { SwatchTile, SwatchList } from '../parts/SwatchTile.tsx';
import { TextArea } from '../parts/TextArea.tsx';

const MOST_TEXTS = 60;
const LONGEST_CAPTION = 32;

const shorten = (text: string) =>
  text.length > LONGEST_CAPTION ? `${[...text].slice(0, LONGEST_CAPTION).join('')}…` : text;

export function FromText() {
  const [{ texts }, set] = useGenerator();
  const lines = [...new Set(texts.split('\n').map((line) => line.trim()))].filter(Boolean);
  const controls = (
    <TextArea
      label="Texts, one a line"
      rows={5}
      value={texts}
      onChange={(value) => set({ texts: value })}
    />
  );
  return (
    <Bench
      title="A colour from any text"
      hint="For avatars and tags: the same text always gives the same colour."
      controls={controls}
    >
      <SwatchList label="Colours from text" layout="grid">
        {lines.slice(0, MOST_TEXTS).map((line, index) => (
          <SwatchTile
            key={line}
            id={`Text ${index + 1}`}
            caption={shorten(line)}
            name={shorten(line)}
            color={colorFromText(line)}
          />
        ))}
      </SwatchList>
      {lines.length > MOST_TEXTS && (
        <Hint>
          These are the first {MOST_TEXTS} of {lines.length} lines.
        </Hint>
      )}
    </Bench>
  );
}
