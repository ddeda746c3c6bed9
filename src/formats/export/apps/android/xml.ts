import { call, escapeXml, type Lines } from '../../writing/text.ts';

export const INDENT = '    ';

export const element = (tag: string, name: string, value: string): string =>
  `<${tag} name="${name}">${value}</${tag}>`;

export const items = (table: Record<string, string>): string[] =>
  Object.entries(table).map(([name, value]) => element('item', name, value));

export const style = (name: string, parent: string, lines: Lines): Lines =>
  call(`<style name="${name}" parent="${parent}">`, lines, '</style>', INDENT);

/** Double quotes keep spaces and apostrophes, and stop a leading @ from being a reference. */
export const androidString = (text: string) => `"${escapeXml(text.replace(/[\\"]/g, '\\$&'))}"`;
