import 'fake-indexeddb/auto';
import { beforeEach, expect, test, vi } from 'vitest';
import { useNotices } from '../../../state/notices.ts';
import { openTheme } from '../../../state/settings-store.ts';
import { useThemeStore } from '../../../state/theme-store.ts';
import { defaultSettings } from '../../../theme/settings/schema.ts';
import { offerTarget, setOption, useChoices } from '../choices.ts';
import { carryOn, start, stop } from './session.ts';
import { useLiveFile } from './store.ts';

vi.mock('../../../worker/export.ts', () => ({
  exporter: {
    call: async (work) =>
      work({ textOf: ({ theme, options }) => `${options.prefix ?? ''}${theme}\n` }),
  },
}));

function fileWith(text) {
  const file = {
    name: 'theme.css',
    text,
    writes: [],
    permission: 'granted',
    failure: null,
    requestPermission: async () => file.permission,
    async getFile() {
      if (file.failure) throw new DOMException('', file.failure);
      return new Blob([file.text]);
    },
    createWritable: async () => ({
      write: async (content) => file.writes.push(content),
      close: async () => (file.text = file.writes.at(-1)),
    }),
  };
  return file;
}

const begin = (file) => start({ file, target: 'css', label: 'CSS', options: {}, part: {} });
const status = () => useLiveFile.getState().live?.status;
const noticeTitles = () => useNotices.getState().notices.map(({ title }) => title);

/** A word stands for the theme here, and for its file. */
async function show(...themes) {
  for (const settled of themes) useThemeStore.setState({ settled });
  await new Promise((done) => setTimeout(done, 20));
}

beforeEach(async () => {
  stop();
  useChoices.setState(useChoices.getInitialState());
  await show('first');
});

test('an empty file is written at once, and after a run of edits once more', async () => {
  const file = fileWith('');
  await begin(file);
  await show('second', 'third', 'fourth');
  expect(file.writes).toEqual(['first\n', 'fourth\n']);
  setOption('prefix', 'acme ');
  await vi.waitFor(() => expect(file.text).toBe('acme fourth\n'));
});

test('a look at a library leaves the file as it is', async () => {
  const file = fileWith('');
  await begin(file);
  offerTarget('css', { prefix: 'offered ' });
  await show('second');
  expect(file.writes).toEqual(['first\n', 'second\n']);
});

test('other content stays, through later edits too, until the user says to replace it', async () => {
  const file = fileWith('body { margin: 0 }');
  await begin(file);
  await show('second');
  expect([file.writes, status()]).toEqual([[], { kind: 'foreign' }]);
  expect(noticeTitles()).toEqual(['Replace what is in “theme.css”?']);
  await carryOn();
  expect([file.text, status(), noticeTitles()]).toEqual(['second\n', { kind: 'on' }, []]);
});

test('an edit by hand is asked about, but a change of line ends is not', async () => {
  const file = fileWith('');
  await begin(file);
  file.text = 'first\r\n';
  await show('second');
  await vi.waitFor(() => expect(file.text).toBe('second\n'));
  file.text += '.mine {}';
  await show('third');
  await vi.waitFor(() => expect(status()).toEqual({ kind: 'foreign' }));
  expect(file.text).toBe('second\n.mine {}');
});

test('opening another theme stops it before that theme is built', async () => {
  const file = fileWith('');
  await begin(file);
  openTheme({ ...defaultSettings(), name: 'Other' });
  await show('other');
  expect([file.writes, status()]).toEqual([['first\n'], undefined]);
  expect(noticeTitles()).toEqual(['“theme.css” is no longer updated']);
});

test('a refused permission and a lost file each pause it, and Resume still asks', async () => {
  const file = Object.assign(fileWith('mine'), { permission: 'denied' });
  await begin(file);
  expect(status().reason).toMatch(/permission/);
  Object.assign(file, { permission: 'granted', failure: 'NotFoundError' });
  await carryOn();
  expect(status().reason).toBe('It has been moved or deleted.');
  file.failure = null;
  await carryOn();
  expect([file.text, status()]).toEqual(['mine', { kind: 'foreign' }]);
});
