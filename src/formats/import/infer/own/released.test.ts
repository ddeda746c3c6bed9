import { readFileSync } from 'node:fs';
import { unzipSync, strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { importOne } from '../../../../testing/importing.ts';
import { readTheme } from '../../read-theme.ts';

// As version 0.1.0 exported this link. They lack today's roles and tokens, some of their slots have
// moved since, and their medium contrast is the weaker one of that release. Never write them again.
const LINK =
  'primary=ffcd17&contrast=1&exact=1&custom=Hot+sale:e6007e&components=button:tertiary&radius=6';
const files = unzipSync(
  readFileSync(new URL('../../../../testing/first-exports.zip', import.meta.url)),
);

test.each(Object.keys(files))(
  '%s from the first release opens with no edit found in it',
  (name) => {
    const { settings, skipped } = importOne(strFromU8(files[name]));
    expect(skipped).toEqual([]);
    expect(settings).toEqual(readTheme(LINK));
  },
);
