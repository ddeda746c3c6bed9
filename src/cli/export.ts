import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf } from '../lib/messages.ts';
import { exportEverything, zipFiles } from '../formats/export/bundle.ts';
import {
  checkFormat,
  EXPORT_FORMATS,
  FORMATS,
  type ExportFormat,
} from '../formats/export/catalog.ts';
import { exportTheme } from '../formats/export/export-theme.ts';
import type { ExportedFile } from '../formats/export/format.ts';
import { checkOptions } from '../formats/export/options/check.ts';
import type { OptionSpec, OptionSpecs } from '../formats/export/options/spec.ts';
import { buildTheme } from '../theme/engine/build.ts';
import { kebabCase } from '../lib/casing.ts';
import type { Command } from './command.ts';
import { contrastWarning } from './export-warning.ts';
import { themeArgument } from './theme-argument.ts';

const ALL_OPTIONS: OptionSpecs = Object.assign(
  {},
  ...EXPORT_FORMATS.map((format) => FORMATS[format].options),
);

const flagOf = (name: string) => `--${kebabCase(name)}`;

const FLAGS: ParseArgsConfig['options'] = {
  format: { type: 'string' },
  out: { type: 'string' },
  ...Object.fromEntries(
    Object.entries(ALL_OPTIONS).map(([name, { kind }]) => [
      kebabCase(name),
      { type: kind === 'flag' ? 'boolean' : 'string' },
    ]),
  ),
};

function flagHelp([name, spec]: [string, OptionSpec]): string {
  const formats = EXPORT_FORMATS.filter((format) => name in FORMATS[format].options);
  const value = spec.kind === 'choice' ? spec.choices.join('|') : 'TEXT';
  const toggle = `--${spec.initial ? 'no-' : ''}${kebabCase(name)}`;
  return `  ${spec.kind === 'flag' ? toggle : `${flagOf(name)} ${value}`} (${formats.join(', ')})`;
}

function formatsByGroup(): string[] {
  const groups = new Set(EXPORT_FORMATS.map((format) => FORMATS[format].group));
  const inGroup = (group: string) => EXPORT_FORMATS.filter((id) => FORMATS[id].group === group);
  return [...groups].map((group) => `  ${group}: ${inGroup(group).join(', ')}`);
}

function save(path: string, content: ExportedFile['content']): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    throw new Error(`Could not write ${path}: ${messageOf(error)}`, { cause: error });
  }
}

function deliver(files: ExportedFile[], out: string | undefined): void {
  const [main] = files;
  if (out === undefined) {
    if (main) process.stdout.write(main.content);
  } else if (/\.zip$/i.test(out)) {
    save(out, zipFiles(files));
    console.log(out);
  } else {
    for (const { name, content } of files) {
      save(join(out, name), content);
      console.log(join(out, name));
    }
  }
}

export const exportCommand: Command = {
  usage: [
    'export <theme> --format F [--out DIR | --out FILE.zip] [options]',
    [
      'Write a theme’s files; without --out, print the main one. F is all, or one of',
      ...formatsByGroup(),
      'Options:',
      ...Object.entries(ALL_OPTIONS).map(flagHelp),
    ].join('\n      '),
  ],
  run(args) {
    const parsed = parseArgs({ args, options: FLAGS, allowPositionals: true, allowNegative: true });
    const values: Record<string, unknown> = parsed.values;
    const out = typeof values.out === 'string' ? values.out : undefined;
    if (values.format === undefined) {
      throw new Error(`Choose a format with --format: all, ${EXPORT_FORMATS.join(', ')}.`);
    }
    if (out === '') throw new Error('--out needs a folder, or a file name that ends in .zip.');
    const format = values.format === 'all' ? null : checkFormat(values.format);
    if (!format && out === undefined) {
      throw new Error('--format all makes many files: add --out DIR or --out FILE.zip.');
    }
    const options = checkOptions(
      Object.fromEntries(Object.keys(ALL_OPTIONS).map((name) => [name, values[kebabCase(name)]])),
      {
        subject: `The ${format} format`,
        specs: format ? FORMATS[format].options : ALL_OPTIONS,
        spell: flagOf,
      },
    );
    const takenBy = (each: ExportFormat) =>
      Object.fromEntries(Object.entries(options).filter(([name]) => name in FORMATS[each].options));

    const theme = buildTheme(themeArgument(parsed.positionals));
    deliver(format ? exportTheme(theme, format, options) : exportEverything(theme, takenBy), out);
    const warning = contrastWarning(theme, format ? [format] : EXPORT_FORMATS);
    if (warning) console.error(`tonewright: ${warning}`);
    return 0;
  },
};
