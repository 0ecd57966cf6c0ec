import { join } from 'node:path';
import { expect, test } from 'vitest';
import { showDifference } from '../src/testing/show-difference.js';
import { DOUBLING, workspace } from './command.js';

const template = DOUBLING['double.gxp'];
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

test.concurrent('it shows a difference, goes on, and saves outputs with --update', async (context) => {
  const { run, read } = workspace(context, {
    ...within('a', { ...DOUBLING, 'expected.csv': 'n\n41\n', 'big.input.csv': 'n\n500\n' }),
    ...within('b/c', { ...DOUBLING, 'expected.txt': 'n\n42\n' }),
    'b/c/common.gxp': '<Project><Template><TransformTemplate/></Template></Project>',
    ...within('node_modules', DOUBLING),
  });
  const first = await run('test');
  expect(first.exit).toBe(1);
  expect(first.stdout).toMatch(/FAIL +a.double.gxp\n +--- a.expected.csv:2:2\n.*\n +n\n +-41\n +\+42\n/);
  expect(first.stdout).toMatch(
    /on big.input.csv\n.*--update saves it.\nskip .*common.gxp\n.*\npass .*\n3 tests: 1 passed, 2 failed\n$/,
  );
  expect((await run('test a --update')).exit).toBe(0);
  expect([read('a/expected.csv'), read('a/big.expected.csv')]).toEqual(['n\n42\n', 'n\n1000\n']);
  expect(await run('test')).toMatchObject({ exit: 0, stderr: '' });
});

test.concurrent('the clock, the zone and the seed are fixed', async (context) => {
  const input = "@DATE('yyyy-MM-dd HH:mm:ssX') + ' ' + @RANDOM(-1)";
  const { shell } = workspace(context, {
    ...DOUBLING,
    'double.gxp': template.replace(/@SREG[^"]*/, input),
    // The first number of java.util.Random(1).
    'expected.csv': 'n\n2026-01-02 03:04:05Z -1155869325\n',
  });
  expect(await shell('export TZ=Asia/Tokyo; transloom test double.gxp')).toMatchObject({ exit: 0 });
});

test.concurrent('no saved file is passed over, and a failed run saves nothing', async (context) => {
  const { run, read } = workspace(context, {
    ...DOUBLING,
    'other.gxp': template,
    'library.gxp': template.replace(/<Inputs>.*<\/Inputs>/, ''),
    'double.expected.csv': 'n\n42\n',
    'double.lost.expected.csv': '',
    'other.bad.input.csv': 'n\nx\n',
    'other.bad.expected.csv': 'kept',
    'expected.csv': '',
  });
  const { exit, stdout } = await run('test --update');
  expect(exit).toBe(1);
  for (const part of [
    'It has no input',
    'Expected a number',
    'several templates',
    'skip  library.gxp',
    '1 passed, 3 failed',
  ])
    expect(stdout).toContain(part);
  expect(read('other.bad.expected.csv')).toBe('kept');
});

test.concurrent('a folder without tests is a mistake', async (context) => {
  expect(await workspace(context).run('test')).toMatchObject({ exit: 2, stderr: expect.stringContaining('no test') });
});

test('a long line differs by segments, and what cannot be seen is spelt', () => {
  const show = (expected, actual) => showDifference('f', Buffer.from(expected), Buffer.from(actual)).slice(2);
  const filler = 'REF*ZZ*1~'.repeat(30);
  expect(show(`${filler}TDS*1~${filler}`, `${filler}TDS*2~${filler}`).slice(1, 5)).toEqual([
    ' REF*ZZ*1~',
    '-TDS*1~',
    '+TDS*2~',
    ' REF*ZZ*1~',
  ]);
  expect(show('a\n', 'a\t \n')).toEqual(['-a', '+a\\t\\x{20}']);
  expect(show('a\r\n', 'a\n')).toEqual([expect.stringContaining('line ends')]);
  expect(show('a\n'.repeat(2000), 'b\n'.repeat(2000))).toHaveLength(11);
});

test.concurrent('tests that were saved in the first form are all found, and pass', async (context) => {
  const folder = join(import.meta.dirname, 'fixtures/frozen/saved-tests-1');
  const { exit, stdout } = await workspace(context).run(['test', folder]);
  expect([exit, stdout.split('\n').at(-2)]).toEqual([0, '4 tests: 4 passed, 0 failed']);
});
