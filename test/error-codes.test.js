import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listCatalogues, PAGE, renderErrorDocs } from '../scripts/generate-error-docs.js';

test('no code belongs to two packages', () => {
  const codes = listCatalogues().flatMap((catalogue) => catalogue.codes.map(({ code }) => code));
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
});

test('docs/errors.md is current (node scripts/generate-error-docs.js)', async () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(await renderErrorDocs());
});
