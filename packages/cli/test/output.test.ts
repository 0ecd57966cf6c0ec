import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { DOUBLING, workspace } from './command.js';

const MANY = `n\n${'1\n'.repeat(200_000)}`;
const PATIENCE = { timeout: 30_000 };

/** The doubling template, with this JavaScript in place of `@SREG`. */
const withRegister = (body) => ({
  't.gxp': DOUBLING['double.gxp'].replace('<Variables>', '<Functions><Function module="register.mjs"/></Functions>$&'),
  'register.mjs': `export default { name: 'SREG', parameters: [{ name: 'a' }, { name: 'b' }], evaluate: () => ${body} };`,
});

describe.concurrent.skipIf(process.platform === 'win32')('-o and standard output', () => {
  test('bad data leaves the old file, and nothing else', async (context) => {
    const { run, read, list } = workspace(context, { out: 'old' });
    expect((await run('convert - --from csv --to csv -o out', `${MANY}"`)).exit).toBe(1);
    expect([read('out'), list()]).toEqual(['old', ['out']]);
  });

  test.for([
    ['crashes', 'new Promise(() => setTimeout(() => process.exit(9)))', 9, 'old'],
    ['leaves a timer running', "(setInterval(() => {}, 1000), '')", 0, 'n\n42\n'],
  ])('a custom function that %s leaves no draft and no process', async ([, body, exit, content], context) => {
    const { start, read, list } = workspace(context, { ...withRegister(body), 'sample.csv': 'n\n21\n', out: 'old' });
    expect([(await start('run t.gxp -o out').ended).exit, read('out')]).toEqual([exit, content]);
    expect(list()).toEqual(['out', 'register.mjs', 'sample.csv', 't.gxp']);
  });

  test('the input may be the output', async (context) => {
    const { run, read } = workspace(context, DOUBLING);
    await run('run double.gxp sample.csv -o sample.csv');
    expect(read('sample.csv')).toBe('n\n42\n');
  });

  test.for(['SIGINT', 'SIGTERM', 'SIGKILL'])('%s midway leaves the old file', async (signal, context) => {
    const { start, run, read, list } = workspace(context, { out: 'old' });
    const { child, ended } = start('convert - --from csv --to csv -o out');
    child.stdin.write(MANY);
    await vi.waitFor(() => expect(list()).toHaveLength(2), PATIENCE);
    child.kill(signal);
    expect(await ended).toMatchObject({ exit: signal, stderr: '' });
    expect(read('out')).toBe('old');
    // Nothing runs after a kill, so the next write to the folder removes the hidden draft.
    if (signal === 'SIGKILL') await run('convert - --to csv -o out', 'a,b\n1,2\n');
    expect(list()).toEqual(['out']);
  });

  test('a write that fails midway leaves the old file', async (context) => {
    const { shell, read, list } = workspace(context, { out: 'old', 'in.csv': MANY });
    const result = await shell("trap '' XFSZ; ulimit -f 64; transloom convert in.csv --to csv -o out");
    expect(result).toMatchObject({ exit: 1, stderr: 'error: Cannot write out: file too large.\n' });
    expect([read('out'), list()]).toEqual(['old', ['in.csv', 'out']]);
  });

  test.skipIf(!existsSync('/dev/full'))('a full standard output is an error, and /dev/null is not', async (context) => {
    const { shell } = workspace(context, DOUBLING);
    const result = await shell('transloom run double.gxp -o /dev/null && transloom run double.gxp > /dev/full');
    expect(result).toMatchObject({
      exit: 1,
      stderr: 'error: Cannot write standard output: no space left on device.\n',
    });
  });

  test('a closed pipe is not an error', async (context) => {
    const { shell } = workspace(context, { 'in.csv': MANY });
    expect(await shell('{ transloom convert in.csv --to xml; echo $? >&2; } | head -c 5')).toEqual({
      exit: 0,
      stdout: '<?xml',
      stderr: '0\n',
    });
  });

  test('an error ends the run while standard input is still open', async (context) => {
    const { child, ended } = workspace(context).start('convert - --from json --to xml');
    child.stdin.write(`{"a" 1${' '.repeat(100)}`);
    expect((await ended).exit).toBe(1);
  });
});

describe.concurrent.skipIf(process.platform === 'win32')('a job that never yields', () => {
  const spinning = {
    ...withRegister("{ process.getBuiltinModule('fs').writeFileSync('started', ''); for (;;); }"),
    'sheet.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
<xsl:template match="/"><xsl:for-each select="1 to 1000000"><xsl:for-each select="1 to 1000000">
<xsl:if test=". = 0">never</xsl:if></xsl:for-each></xsl:for-each></xsl:template></xsl:stylesheet>`,
    'a.csv': 'n\n1\n',
    'out/keep': '',
  };

  test.for([
    ['-o out/a.csv', 'SIGINT'],
    ['-o out/a.csv', 'SIGKILL'],
    ['--out-dir out', 'SIGTERM'],
    ['--out-dir out', 'SIGKILL'],
  ])('with %s ends at %s, and leaves no draft', async ([flags, signal], context) => {
    const { start, list } = workspace(context, spinning);
    const { child, ended } = start(`run t.gxp a.csv ${flags}`);
    await vi.waitFor(() => expect(list()).toContain('started'), PATIENCE);
    child.kill(signal);
    expect([(await ended).exit, list('out')]).toEqual([signal, ['keep']]);
  });

  test('a style sheet ends at SIGTERM, and leaves no draft', async (context) => {
    const { start, list } = workspace(context, spinning);
    const { child, ended } = start('run sheet.xsl - -o out/a.xml');
    // More than a pipe holds, so the run is under way once it has all been taken.
    await new Promise((resolve) => child.stdin.end(`<n>${'1'.repeat(500_000)}</n>`, resolve));
    await sleep(1000);
    child.kill('SIGTERM');
    expect([(await ended).exit, list('out')]).toEqual(['SIGTERM', ['keep']]);
  });
});

describe.concurrent('--out-dir', () => {
  test.for([1, 2])('goes on past a bad file with %i jobs', async (jobs, context) => {
    const { run, read, list } = workspace(context, {
      ...DOUBLING,
      'a.txt': 'n\n1\n',
      'b.txt': 'n\nx\n',
      'c.txt': 'n\n3\n',
    });
    const { exit, stderr } = await run(`run double.gxp a.txt b.txt c.txt --out-dir out/new --jobs ${jobs}`);
    expect(exit).toBe(1);
    expect(stderr).toMatch(/^b.txt:2:1: error: .*\nWrote 2 of 3 files to out\/new. 1 failed: b.txt\n$/);
    expect(list('out/new').map((name) => [name, read(`out/new/${name}`)])).toEqual([
      ['a.csv', 'n\n2\n'],
      ['c.csv', 'n\n6\n'],
    ]);
  });

  test.for([
    ['x/a.csv y/a.csv --out-dir out', /would both be written/],
    ['x/a.csv --out-dir x', /would replace the input/],
  ])('refuses %s before it writes anything', async ([args, message], context) => {
    const { run, list } = workspace(context, { 'x/a.csv': 'n\n1\n', 'y/a.csv': 'n\n2\n' });
    expect(await run(`convert ${args} --to csv`)).toMatchObject({ exit: 2, stderr: expect.stringMatching(message) });
    expect(list()).toEqual(['x', 'y']);
  });

  test.skipIf(process.platform === 'win32')('a signal makes the threads remove their drafts', async (context) => {
    const { start, list, path } = workspace(context, { ...DOUBLING, 'out/keep': '' });
    // Nobody writes to these inputs, so both runs wait with their drafts open.
    execFileSync('mkfifo', [path('a.txt'), path('b.txt')]);
    const { child, ended } = start('run double.gxp a.txt b.txt --out-dir out --jobs 2');
    await vi.waitFor(() => expect(list('out')).toHaveLength(3), PATIENCE);
    child.kill('SIGTERM');
    expect([(await ended).exit, list('out')]).toEqual(['SIGTERM', ['keep']]);
  });
});
