import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reportApi, REPORTS } from '../scripts/api-report.js';
import { root } from '../scripts/workspace.js';
import { run } from './support/processes.js';

test.each(reportApi())('the API of $name is as reported (node scripts/api-report.js), and documented', (report) => {
  expect(report.text).toBe(readFileSync(join(REPORTS, `${report.name}.txt`), 'utf8'));
  expect(report.undocumented).toEqual([]);
});

test('the umbrella has every export of its packages, so no two share a name', async () => {
  const program = `
    import { readFileSync } from 'node:fs';
    import * as umbrella from './index.js';
    for (const [, specifier] of readFileSync('index.js', 'utf8').matchAll(/'(.+)'/g)) {
      for (const name of Object.keys(await import(specifier))) if (!(name in umbrella)) console.log(specifier, name);
    }`;
  const result = await run(process.execPath, ['--input-type=module', '--eval', program], { cwd: join(root, 'dist') });
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
});
