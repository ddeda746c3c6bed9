export const capitalise = <Word extends string>(word: Word) =>
  (word.charAt(0).toUpperCase() + word.slice(1)) as Capitalize<Word>;

/** `onPrimaryContainer` gives `on-primary-container`, and `chart1` gives `chart-1`. */
export const kebabCase = (id: string): string =>
  id.replace(/[A-Z]|(?<!\d)\d/g, (start) => `-${start.toLowerCase()}`);

/** `onPrimaryContainer` gives `On primary container`. */
export const sentenceCase = (id: string): string => capitalise(kebabCase(id).replaceAll('-', ' '));
