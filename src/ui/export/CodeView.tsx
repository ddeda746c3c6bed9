import { memo, useEffect, useRef, useState } from 'react';
import type { CodeChunk, CodeLine } from '../../worker/export-highlight.ts';
import { copyText } from '../controls/clipboard.ts';
import styles from './CodeView.module.css';

const CSS_COLOR = /#[\da-f]{6}(?:[\da-f]{2})?\b|\b(?:rgba?|oklch|color)\([^()]+\)/i;

/** The first colour on a line, in whichever way the formats spell one. */
function colorOn(line: CodeLine): string | undefined {
  const text = line.map(({ value }) => value).join('');
  const asCss = text
    .replace(/Color\(0xFF(\w{6})\)/, '#$1')
    // Android puts the alpha first.
    .replace(/>#(\w\w)(\w{6})</, '#$2$1')
    .replace(/^ *(\d+ +\d+ +\d+)\t/, 'rgb($1)');
  return CSS_COLOR.exec(asCss)?.[0];
}

function Line({ line }: { line: CodeLine }) {
  const color = colorOn(line);
  return (
    <>
      {color && (
        // A short cut for the pointer: the same value is in the line, as text.
        <span
          aria-hidden
          title={`Copy ${color}`}
          className={styles.chip}
          style={{ background: color }}
          onClick={() => copyText(color)}
        />
      )}
      {line.map(({ type, value }, index) =>
        type in styles ? (
          <span key={index} className={styles[type]}>
            {value}
          </span>
        ) : (
          value
        ),
      )}
      {'\n'}
    </>
  );
}

/** Plain text until it is on screen, so that a long file is quick and can still be searched. */
const Chunk = memo(function Chunk({ chunk, isFirst }: { chunk: CodeChunk; isFirst: boolean }) {
  const ref = useRef<HTMLSpanElement>(null);
  const [isSeen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setSeen(entries.at(-1)?.isIntersecting ?? false),
    );
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  const lines: CodeLine[] | null = isFirst || isSeen ? JSON.parse(chunk.tokens) : null;
  return (
    <span
      ref={ref}
      className={styles.chunk}
      style={{ containIntrinsicHeight: `${chunk.lineCount}lh` }}
    >
      {lines?.map((line, index) => <Line key={index} line={line} />) ?? chunk.text}
    </span>
  );
});

export const CodeView = ({ chunks }: { chunks: CodeChunk[] }) => (
  <pre className={styles.code}>
    <code>
      {chunks.map((chunk, index) => (
        <Chunk key={index} chunk={chunk} isFirst={index === 0} />
      ))}
    </code>
  </pre>
);
