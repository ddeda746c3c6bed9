// Android's own resource compiler builds the export against Android's framework. Material's library
// cannot be installed here, so its attributes and styles are empty stand-ins.
import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildTheme, exportTheme } from '../../dist/lib/index.js';
import { AWKWARD_NAMES } from '../../src/testing/awkward-names.ts';
import { ANDROID_FRAMEWORK, needsTools } from './tools.mjs';

const FONT = `@a 100% "b" it's \\ <c> &`;

function standIns(xml) {
  const named = (pattern) => [...new Set(Array.from(xml.matchAll(pattern), ([, name]) => name))];
  const attributes = named(/<item name="(?!appColor|md_)(\w+)"/g).map(
    (name) => `<attr name="${name}"/>`,
  );
  const styles = named(/parent="([\w.]*Material3[\w.]*)"/g).map(
    (name) => `<style name="${name}" parent=""/>`,
  );
  return `<resources>${[...attributes, ...styles].join('')}</resources>`;
}

function link(files, folder) {
  const all = [
    ...files,
    { name: 'res/values/material.xml', content: standIns(files[2].content) },
    {
      name: 'AndroidManifest.xml',
      content:
        '<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example"><uses-sdk android:minSdkVersion="28"/><application android:theme="@style/Theme.App"/></manifest>',
    },
  ];
  for (const { name, content } of all) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const aapt = (line) =>
    execFileSync('aapt2', line.split(' '), {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 1e8,
    });
  aapt('compile --dir res -o res.zip');
  aapt(`link -I ${ANDROID_FRAMEWORK} --manifest AndroidManifest.xml -o app.apk res.zip`);
  return aapt('dump resources app.apk');
}

test('aapt compiles and links the Android resources', () => {
  needsTools('aapt2', ANDROID_FRAMEWORK);
  const theme = buildTheme({
    name: 'a --> b -- c',
    style: 'brand',
    primary: '#ffcd17',
    headingFont: FONT,
    custom: AWKWARD_NAMES.map((name) => ({ name, color: '#ff5a1f' })),
  });
  const files = exportTheme(theme, 'android');
  const dump = link(files, test.info().outputPath('good'));
  const dark = theme.schemes.dark.roles.background.hex.slice(1);
  expect(dump).toMatch(
    new RegExp(`color/md_theme_background\\n +\\(\\) #ffffffff\\n +\\(night\\) #ff${dark}`),
  );
  expect(dump).toContain(`"${FONT}"`);

  const broken = files.with(2, {
    ...files[2],
    content: files[2].content.replace('"appColorDialog" format', '"other" format'),
  });
  expect(() => link(broken, test.info().outputPath('broken'))).toThrow(/appColorDialog/);
});
