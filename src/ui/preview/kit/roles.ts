import type { CSSProperties } from 'react';
import { capitalise } from '../../../lib/casing.ts';
import { roleVariable } from '../../../theme/tokens/css-variables.ts';

export const role = (id: string): string => `var(${roleVariable(id)})`;

export const chartColor = (index: number): string => role(`chart${index + 1}`);

/** Only a family's solid colour has a role for its edge. */
const edgeOf = (id: string) =>
  /(?:Container|Fixed|Dim)$/.test(id) ? 'transparent' : role(`${id}Border`);

/** A role as the background, with its edge and the content colour that is kept readable on it. */
export const filled = (id: string): CSSProperties => ({
  backgroundColor: role(id),
  borderColor: edgeOf(id),
  color: role(`on${capitalise(id.replace(/Dim$/, ''))}`),
});

/** Like `filled`, for an area that holds controls: their focus rings must show on it too. */
export const ground = (id: string): CSSProperties => {
  const style = filled(id);
  return { ...style, ...variables({ ring: style.color }) };
};

/** Custom properties, which React's type for styles leaves out. */
export const variables = (values: Record<string, string | number | undefined>): CSSProperties =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`--${name}`, value]));
