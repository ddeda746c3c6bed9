import { readLink } from '../../../theme/settings/link.ts';
import type { Findings } from '../findings.ts';
import { readAndroidResources } from './apps/android.ts';
import { readAppCode } from './apps/code.ts';
import { readSheet } from './css/sheet.ts';
import { languageOf, type Language } from './language.ts';
import type { LinkedValues } from './linked-values.ts';
import { NO_FORMAT } from './other-kinds.ts';
import { readJson } from './read-json.ts';
import { readScript } from './script/index.ts';
import { readGpl } from './swatches/gpl.ts';
import { readList } from './swatches/list.ts';
import { readYaml } from './yaml.ts';

type Reader = (file: string, text: string, findings: Findings, linked: LinkedValues) => void;

const READERS: Record<Language, Reader> = {
  json: readJson,
  gpl: readGpl,
  link: (file, text, findings) => findings.embedded.push({ file, ...readLink(text) }),
  xml: readAndroidResources,
  yaml: readYaml,
  app: readAppCode,
  script: readScript,
  css: readSheet,
  list: readList,
};

/** The comment in which an export carries its settings, in any language's way of writing one. */
const SETTINGS_COMMENT = /(?:^|>)[ \t]*(?:\/\*!?|\/\/|#|<!--) *tonewright: *(v=[^\s*]+)/im;

export function readText(file: string, text: string, linked: LinkedValues, findings: Findings) {
  if (text.trim() === '') throw new Error('It is empty.');
  if (text.includes('\0')) throw new Error(`${NO_FORMAT} It is not text, a zip or an ASE file.`);
  const language = languageOf(file, text);
  findings.texts.set(file, text);
  // The reader of style sheets finds the comment itself, because the rule after it matters.
  const fragment = language === 'css' ? undefined : SETTINGS_COMMENT.exec(text)?.[1];
  if (fragment) findings.embedded.push({ file, ...readLink(fragment) });
  READERS[language](file, text, findings, linked);
}
