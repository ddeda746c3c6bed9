const LONGEST_QUOTE = 40;

/** A user's text for a message: quoted, on one line, and cut if long. */
export function quote(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replace(/\p{Cc}/gu, ' ');
  return `“${line}${text.length > LONGEST_QUOTE ? '…' : ''}”`;
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** "1 pair", "1,000 pairs". */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
