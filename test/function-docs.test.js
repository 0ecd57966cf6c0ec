import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluateExpression, languageFunctions, textLiteral } from '../packages/mapping-core/dist/index.js';
import { readXml } from '../packages/reader-xml/dist/index.js';
import { builtInFunctions, PAGE, renderFunctionDocs } from '../scripts/generate-function-docs.js';

const all = await builtInFunctions();
const functions = all.filter((each) => !languageFunctions.includes(each));

test('docs/functions.md is current: run node scripts/generate-function-docs.js', async () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(await renderFunctionDocs());
});

describe.each(all)('@$name', ({ category, description, examples = [] }) => {
  test('is described, and its examples hold', async () => {
    expect([category, description, examples[0]]).not.toContain(undefined);
    for (const { expression, result, input, mapping, options } of examples) {
      const tree = input && readXml(input);
      expect((await evaluateExpression(expression, { functions, input: tree, mapping, ...options })) ?? '').toBe(
        result,
      );
    }
  });
});

test('the tables of number pictures hold', async () => {
  const section = readFileSync(PAGE, 'utf8').split('## Number pictures')[1].split('\n## ')[0];
  const rows = section.match(/^\|.*\|$/gm).map((line) =>
    line
      .split('|')
      .slice(3, -1)
      .map((cell) => cell.trim()),
  );
  let numbers;
  for (const [picture, ...cells] of rows) {
    if (picture === 'Picture') numbers = cells;
    if (!picture.startsWith('`')) continue;
    const write = (number) =>
      evaluateExpression(`@STR('${number}', ${textLiteral(picture.slice(1, -1))})`, { functions });
    expect(await Promise.all(numbers.map(write))).toEqual(cells.map((cell) => cell.replace(/^`"?|"?`$/g, '')));
  }
});
