import type { Findings } from '../../findings.ts';

/** Blanks each Sass map, whose keys would otherwise pass for colours' names. Lines keep their numbers. */
export function withoutSassMaps(text: string, findings: Findings): string {
  let isInMap = false;
  const lines = text.split('\n').map((line) => {
    const name = isInMap ? undefined : /^\$([\w-]+): *\($/.exec(line.trim())?.[1];
    if (name) findings.skip(name, 'It is a Sass map. Only plain variables are read.');
    else if (!isInMap) return line;
    isInMap = !line.trimEnd().endsWith(';');
    return '';
  });
  return lines.join('\n');
}
