import { loadTemplate } from '@transloom/gxp-loader';
import { expect, test } from 'vitest';
import { gxp, rowsOf } from './helpers.js';

test.each([
  ['sortType="None" sort="v"', ['TEMPLATE_NOT_SORTED']],
  ['sortType="Des" sort=""', ['TEMPLATE_NOT_SORTED']],
  ['sortType="None" sort=""', []],
  ['sortType="Des" sort="v"', []],
  ['sort="v"', []],
])('a group with %s gives the warnings %j', async (attributes, expected) => {
  const rules = rowsOf('./a').map((rule) => rule.replace('context=', `${attributes} context=`));
  const codes = [];
  await loadTemplate(Buffer.from(gxp({ rules })), { onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(expected);
});
