import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGE, renderCommandDocs } from '../scripts/generate-command-docs.js';
import { renderStandardDocs } from '../scripts/generate-standard-docs.js';

test('docs/commands.md is current: run node scripts/generate-command-docs.js', async () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(await renderCommandDocs());
});

test('docs/standard is current: run node scripts/generate-standard-docs.js', async () => {
  for (const [file, text] of await renderStandardDocs()) expect(readFileSync(file, 'utf8'), file).toBe(text);
});
