import { block, call, type Lines } from '../../writing/text.ts';

export const dartString = (text: string): string => `'${text.replace(/[\\'$]/g, '\\$&')}'`;

export const namespace = (name: string, members: Lines): Lines =>
  block(`abstract final class ${name}`, members);

export const argument = (name: string, type: string, lines: Lines): Lines =>
  call(`${name}: ${type}(`, lines, '),');
