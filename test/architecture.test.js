import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles, listPackages, root } from '../scripts/workspace.js';

test('every source file that the architecture page names is there', () => {
  const sources = listPackages().flatMap(({ name, folder }) =>
    listFiles(join(folder, 'src')).map(
      (file) => `/${name}/${relative(join(folder, 'src'), file).replaceAll('\\', '/')}`,
    ),
  );
  const named = readFileSync(join(root, 'docs/architecture.md'), 'utf8').match(/(?<=`)[\w./-]+\.ts(?=`)/g);
  expect(named.filter((name) => !sources.some((source) => source.endsWith(`/${name}`)))).toEqual([]);
});
