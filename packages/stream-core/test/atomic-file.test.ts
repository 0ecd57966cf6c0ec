import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  createReadStream,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { writeFileAtomically } from '../src/files.js';

let folder;
let file;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'transloom-test-'));
  file = join(folder, 'out');
});
afterEach(() => rmSync(folder, { recursive: true }));

async function* halves(between) {
  yield 'first ';
  between();
  yield Buffer.from('second');
}

test('the old file stays until the new one is whole, and gives it its mode', async () => {
  writeFileSync(file, 'old');
  chmodSync(file, 0o640);
  await writeFileAtomically(
    file,
    halves(() => expect(readFileSync(file, 'utf8')).toBe('old')),
  );
  expect(readFileSync(file, 'utf8')).toBe('first second');
  expect(statSync(file).mode & 0o777).toBe(0o640);
  expect(readdirSync(folder)).toEqual(['out']);
});

test('a failure of the content leaves nothing, and is thrown as it is', async () => {
  const failure = new Error('bad');
  const content = halves(() => {
    throw failure;
  });
  await expect(writeFileAtomically(file, content)).rejects.toBe(failure);
  expect(readdirSync(folder)).toEqual([]);
});

test('an abort leaves nothing', async () => {
  const controller = new AbortController();
  await expect(
    writeFileAtomically(
      file,
      halves(() => controller.abort()),
      controller,
    ),
  ).rejects.toThrow(/abort/);
  expect(readdirSync(folder)).toEqual([]);
});

test('a link stays a link, even one that leads nowhere yet', async () => {
  symlinkSync('target', file);
  for (const text of ['new', 'newer']) {
    await writeFileAtomically(file, text);
    expect(readFileSync(join(folder, 'target'), 'utf8')).toBe(text);
  }
  expect(lstatSync(file).isSymbolicLink()).toBe(true);
});

test.skipIf(process.platform === 'win32')('a named pipe is written directly', async () => {
  spawnSync('mkfifo', [file]);
  const [read] = await Promise.all([readFile(file, 'utf8'), writeFileAtomically(file, 'through')]);
  expect(read).toBe('through');
  expect(lstatSync(file).isFIFO()).toBe(true);
});

test('a wrong name is a usage error that says why', async () => {
  await expect(writeFileAtomically(join(file, 'x'), '')).rejects.toMatchObject({
    kind: 'usage',
    message: expect.stringMatching(/folder does not exist/),
  });
  await expect(writeFileAtomically(folder, '')).rejects.toThrow(/it is a folder/);
});

test('a stream that fails before it is read only rejects', async () => {
  await expect(writeFileAtomically(file, createReadStream(join(folder, 'absent')))).rejects.toMatchObject({
    code: 'ENOENT',
  });
});

test('a stream is destroyed when its file cannot be opened', async () => {
  const content = new PassThrough();
  await expect(writeFileAtomically(join(folder, 'absent', 'file'), content)).rejects.toMatchObject({
    code: 'BAD_FILE',
  });
  expect(content.destroyed).toBe(true);
});

test('an abort does not wait for content that never comes', async () => {
  const before = readdirSync(folder);
  const controller = new AbortController();
  async function* stalled() {
    yield 'start';
    controller.abort();
    await new Promise(() => {});
  }
  await expect(writeFileAtomically(file, stalled(), controller)).rejects.toMatchObject({ name: 'AbortError' });
  expect(readdirSync(folder)).toEqual(before);
});
