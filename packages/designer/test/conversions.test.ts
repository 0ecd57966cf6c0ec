import { evaluateExpression } from '@transloom/mapping-core';
import { expect, it } from 'vitest';
import { readCsv } from '@transloom/reader-csv';
import { standardFunctions as functions } from '../../functions-std/src/index.js';
import { conversionsOf, type Source, unlessEmpty } from '../app/output/conversions.js';
import type { ValueForm } from '../src/target-facts.js';

const DAY: ValueForm = { kind: 'date', day: 'yyyyMMdd' };
const ISO: ValueForm = { kind: 'date', day: 'yyyy-MM-dd' };
const STAMP: ValueForm = { kind: 'date', day: 'yyyyMMdd', moment: 'yyyyMMddHHmmss', zone: 'Z' };
const TIME: ValueForm = { kind: 'date', time: 'HHmm' };
const NUMBER: ValueForm = { kind: 'number' };
const CENTS: ValueForm = { kind: 'number', implied: 2 };
const COMMA: ValueForm = { kind: 'number', mark: ',' };

/** What each conversion that is on offer makes of a value. */
const results = (source: Source, form: ValueForm, value = source.example) =>
  Promise.all(
    conversionsOf(source, form).map(({ convert = String }) => evaluateExpression(convert(`'${value}'`), { functions })),
  );

it.each<[string, ValueForm, string[], Source?]>([
  ['2026-03-04', DAY, ['20260304']],
  ['20260304', ISO, ['2026-03-04']],
  ['03/04/2026', DAY, ['20260304', '20260403']],
  ['01/01/2026', DAY, ['20260101', '20260101']],
  ['3/14/2026', DAY, ['20260314']],
  ['14/3/2026', DAY, ['20260314']],
  ['04.03.2026', DAY, ['20260304']],
  ['03/04/05', DAY, ['20050304', '20050403', '20030405']],
  ['260304', ISO, ['2026-03-04', '2004-03-26']],
  ['260304', ISO, ['2026-03-04'], { isYearFirst: true }],
  ['04-MAR-2026', DAY, ['20260304']],
  ['March 4, 2026', DAY, ['20260304']],
  ['202603041605', ISO, ['2026-03-04']],
  ['2026-03-04T16:05:09+01:00', STAMP, ['20260304160509+0100']],
  ['2026-03-04', STAMP, ['20260304']],
  ['2026-03-04 16:05', TIME, ['1605']],
  ['4:05 PM', TIME, ['1605']],
  ['02/30/2026', DAY, ['02/30/2026']],
  ['915.39', CENTS, ['91539']],
  ['12', CENTS, ['1200']],
  ['-0.07', CENTS, ['-7']],
  ['$1,234.50', CENTS, ['123450']],
  ['1.234,50', NUMBER, ['1234.50']],
  ['12,5', NUMBER, ['12.5']],
  ['1,234', NUMBER, ['1234', '1.234']],
  ['1.234', NUMBER, ['1.234', '1234']],
  ['1.234', NUMBER, ['1.234'], { mark: '.' }],
  ['0.125', NUMBER, ['0.125']],
  ['91539', NUMBER, ['915.39'], { implied: 2 }],
  ['91539', CENTS, ['91539'], { implied: 2 }],
  ['12.50', COMMA, ['12,50']],
  ['12,50', COMMA, ['12,50']],
  ['12,50', CENTS, ['1250']],
])('converts %s', async (example, form, expected, known) => {
  expect(await results({ example, ...known }, form)).toEqual(expected);
});

it('asks when there is no sample, and never rounds or rereads a later value', async () => {
  expect(conversionsOf({}, DAY).length).toBeGreaterThan(2);
  await expect(results({ example: '1.50' }, CENTS, '1.505')).rejects.toThrow(/150\.5/);
  await expect(results({ example: '3/14/2026' }, DAY, '14/3/2026')).rejects.toThrow(/14\/3\/2026/);
  expect(await results({ example: '12', mark: ',' }, NUMBER, '12,5')).toEqual(['12.5']);
  const [{ convert }] = conversionsOf({ example: '3/14/2026' }, DAY);
  expect(await evaluateExpression(`'' + ${unlessEmpty(convert!)("''")}`, { functions })).toBe('');
});

it('reads each amount before it adds them up', async () => {
  const input = readCsv('id;amount\n1;1.234\n2;500\n3;\n4;0,25\n');
  const { convert } = conversionsOf({ example: '1.234' }, CENTS).find(({ label }) => label === '1234')!;
  const total = unlessEmpty(convert!)('CSV/Row/amount', (value) => `@SUM(${value})`);
  expect(await evaluateExpression(total, { input, functions })).toBe('173425');
});
