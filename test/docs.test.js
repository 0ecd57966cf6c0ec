import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, onTestFailed, test } from 'vitest';
import { anchorsOf, linksOf, pages } from './docs/pages.js';
import { hasSamples, runSamples, stopHost } from './docs/samples.js';
import { copyExamples } from './support/processes.js';

afterAll(stopHost);

test.each(pages.filter(({ text }) => hasSamples(text)).map(({ name, text }) => [name, text]))(
  'the samples in %s work',
  async (_, text) => {
    onTestFailed(stopHost);
    await runSamples(text, copyExamples());
  },
  120_000,
);

test('links between pages lead somewhere', () => {
  const broken = pages.flatMap(({ name, file, text }) =>
    linksOf(text)
      .filter(({ path, anchor }) => {
        const target = path ? join(dirname(file), path) : file;
        return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor));
      })
      .map(({ link }) => `${name} ${link}`),
  );
  expect(broken).toEqual([]);
});
