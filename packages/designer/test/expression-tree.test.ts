import { loadFunctions } from '@transloom/gxp-loader';
import { evaluateExpression, group, languageFunctions } from '@transloom/mapping-core';
import { describe, expect, it } from 'vitest';
import { searchFunctions } from '../app/expression/function-search.js';
import { type Part, placeAround, takeApart } from '../app/expression/parts.js';
import {
  addPart,
  changeOperator,
  constantOf,
  extendPart,
  findFunction,
  nextArgument,
  removePart,
  replacePart,
} from '../app/expression/rewriting.js';
import { closestExample, wrap } from '../app/expression/wrapping.js';

const side = { format: 'xml' };
const standard = await loadFunctions({ input: side, output: side, mapping: { root: group('Root', []) } });
const functions = [...languageFunctions, ...standard];
const named = (name: string) => findFunction(functions, name)!;
const evaluate = (text: string) => evaluateExpression(text, { functions: standard, inputContent: () => '' });

const sketch = ({ kind, word, source, parts }: Part): unknown =>
  parts.length > 0 ? [word || kind, ...parts.map(sketch)] : `${kind} ${kind === 'path' ? source : word}`.trim();
const placeOf = (text: string, wanted: string) =>
  placeAround(takeApart(text)!, text.indexOf(wanted), text.indexOf(wanted) + wanted.length);

describe('taking an expression apart', () => {
  it.each([
    ["@upper(a/b) + 'it''s, (x'", ['+', ['UPPER', 'path a/b'], "text it's, (x"]],
    ['a == 1 or b AND (c OR d)', ['or', ['==', 'path a', 'number 1'], ['AND', 'path b', ['OR', 'path c', 'path d']]]],
    ['N1[N101 == \'ST\' AND x]/OR + "Unit + Price"', ['+', "path N1[N101 == 'ST' AND x]/OR", 'path "Unit + Price"']],
    ['@IF(a, >=, -1.5, @NULL, )', ['IF', 'path a', 'text >=', 'number -1.5', 'call NULL', 'gap']],
    ["{'SELECT ' + ./@id}", ['sql', ['+', 'text SELECT', 'path ./@id']]],
    ['ORDER/BRAND +', ['+', 'path ORDER/BRAND', 'gap']],
  ])('%s', (text, expected) => expect(sketch(takeApart(text)!)).toEqual(expected));

  it.each(['@UPPER(a', "'open", 'a b', 'a@UPPER(text)', 'a = 1', 'a)', '('.repeat(9000)])(
    'leaves unfinished text alone (%#)',
    (text) => expect(takeApart(text)).toBeUndefined(),
  );

  it('takes apart the examples of all functions', () => {
    const examples = functions.flatMap((each) => each.examples ?? []);
    expect(examples.filter(({ expression, mapping }) => !takeApart(expression, mapping?.escapeCharSupport))).toEqual(
      [],
    );
  });
});

describe('editing the tree', () => {
  it('keeps the rest of the text, and brackets what an operator would tear', () => {
    const text = '@LEFT( a ,2)+b';
    expect(replacePart(text, placeOf(text, 'a'), 'x == y')).toBe('@LEFT( x == y ,2)+b');
    expect(replacePart(text, placeOf(text, 'b'), 'x == y')).toBe('@LEFT( a ,2)+(x == y)');
    expect(extendPart('a OR b', placeOf('a OR b', 'a OR b'), 'AND')).toBe("(a OR b) AND '' == ''");
    const mixed = 'x AND (a OR b)';
    expect(changeOperator(mixed, placeOf(mixed, mixed), 'OR')).toBe('x OR (a OR b)');
    expect(changeOperator('a AND b OR c', placeOf('a AND b OR c', 'a AND b OR c'), 'AND')).toBe('(a AND b) AND c');
  });

  it.each([
    ['a + b + c', 'a', 'b + c'],
    ['a + (b) + c', 'b', 'a + c'],
    ['a == b', 'b', "a == ''"],
    ['@LEFT(a, 2)', 'a', "@LEFT('', 2)"],
    ["@LPAD(a, 5, '0')", "'0'", '@LPAD(a, 5)'],
    ["@LPAD(a, 5, '0')", '5', "@LPAD(a, '', '0')"],
    ['@CONCAT(a, b, c)', 'b', '@CONCAT(a, c)'],
    ['@UPPER(a, b)', 'b', '@UPPER(a)'],
  ])('removes from %s the part %s', (text, part, expected) => {
    const place = placeOf(text, part);
    expect(removePart(text, place, findFunction(functions, place.parent!.word))).toBe(expected);
  });

  it('adds an argument where the longer form has it', () => {
    const text = "@DSTR(a, 'yyyy')";
    expect(nextArgument(named('DSTR'), 2)).toEqual({ at: 1, name: 'fromPicture' });
    expect(addPart(text, takeApart(text)!, 1)).toBe("@DSTR(a, '', 'yyyy')");
    expect(addPart('@DATE', takeApart('@DATE')!, 0)).toBe("@DATE('')");
    expect([nextArgument(named('LEFT'), 2), nextArgument(named('SUBSTR'), 1)]).toEqual([
      undefined,
      { at: 1, name: 'position' },
    ]);
  });

  it.each(["it's", "') + @COUNT + ('", '007', 'a\\', ' '])('keeps the typed text %j as text', async (typed) => {
    expect(await evaluate(constantOf(typed, false))).toBe(typed);
    expect(takeApart(constantOf(typed, false))?.word).toBe(typed);
  });
});

describe('choosing a function', () => {
  it.each([
    ['UPPER', "a + 'b'", "@UPPER(a + 'b')"],
    ['IF', 'a', "@IF(a != '', a, '')"],
    ['IF', 'a > 1', "@IF(a > 1, '', '')"],
    ['CONCAT', 'a', "@CONCAT(a, '')"],
    ['CRLF', 'a', 'a + @CRLF()'],
    ['COUNT', '', '@COUNT()'],
  ])('wraps: %s of %s', (name, value, expected) => expect(wrap(takeApart(value)!, named(name)).text).toBe(expected));

  it.each([
    ['20251231', '2025-12-31'],
    ['2025-12-31', '20251231'],
    ['12/31/2025', 'Wed 31 Dec 2025'],
  ])('reads the date %s by its own picture', async (sample, expected) => {
    const { text } = wrap(takeApart(`'${sample}'`)!, named('DSTR'), closestExample(named('DSTR'), sample));
    expect(await evaluate(text)).toBe(expected);
  });

  it('never loses the value, and gives a call that the engine accepts', async () => {
    const refused: string[] = [];
    for (const described of functions) {
      const { text } = wrap(takeApart("'12'")!, described);
      expect(text).toContain("'12'");
      await evaluate(text).catch(
        ({ code }) => /^BAD_(CALL|EXPRESSION|PATH)|MISTAKES/.test(code) && refused.push(described.name),
      );
    }
    // These need a path, or a declaration of the template.
    expect(refused.sort()).toEqual(['EXISTS', 'GETCONSTANT', 'REPLACE', 'SIMPLE_REPLACE', 'VARIABLE']);
  });

  it.each([
    ['substring', 'SUBSTR'],
    ['Split', 'STRTOKEN'],
    ['format date', 'DSTR'],
    ['date form', 'DSTR'],
    ['format a number', 'STR'],
    ['uppercase', 'UPPER'],
    ['upper case', 'UPPER'],
    ['leading zeros', 'LPAD'],
    ['default', 'COALESCE'],
    ['today', 'DATE'],
    ['@mid', 'SUBSTR'],
    ['replace text', 'REGEX_REPLACE'],
  ])('finds "%s"', (search, name) => expect(searchFunctions(functions, search)[0]?.name).toBe(name));
});
