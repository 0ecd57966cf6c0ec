import { csvReader, readCsv } from '@transloom/reader-csv';
import { readJson } from '@transloom/reader-json';
import { runStagesSync } from '@transloom/stream-core';
import { treeToEvents } from '@transloom/stream-core/testing';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createCsvWriter, csvWriter, writeCsv } from '../src/index.js';

const leaf = (name, text) => ({ name, text });
const group = (name, children, more = {}) => ({ name, children, ...more });
const shape = (name, repeats, ...children) => ({
  name,
  repeats,
  children: children.map((child) => (typeof child === 'string' ? { name: child, repeats: false } : child)),
});
const mapped = (kinds, children) => group('Out', children, { rule: 'Out', structure: shape('Out', false, ...kinds) });

function write(tree, options = {}) {
  const whole = writeCsv(tree, { ...options, onWarning() {} }).toString();
  const run = { memoryBudget: 0, onWarning() {} };
  expect(runStagesSync({ writer: csvWriter.stage(options) }, [treeToEvents(tree)], run).bytes.toString()).toBe(whole);
  return whole;
}

describe('values', () => {
  const value = fc.string({ unit: fc.constantFrom(...'a1é€！😀 ,;|\t"\'\r\n'), maxLength: 5 });
  const table = fc.array(fc.tuple(value, value, value), { minLength: 1, maxLength: 4 });
  const toTree = (rows) =>
    group(
      'CSV',
      rows.map((row) =>
        group(
          'Row',
          row.map((text, n) => leaf('abc'[n], text)),
        ),
      ),
    );

  it('writes what csv-stringify writes, and reads back the same', () => {
    const delimiters = fc.constantFrom(',', '\t', '||', 'é');
    const property = fc.property(table, delimiters, fc.boolean(), (rows, delimiter, quoted) => {
      const text = write(toTree(rows), { delimiter, alwaysQuote: quoted, escapeFormulas: false });
      expect(text).toBe(stringify([['a', 'b', 'c'], ...rows], { delimiter, quoted, quoted_empty: quoted }));
      const back = readCsv(text, { delimiter, emptyRows: 'keep' });
      expect(back.children.map((row) => row.children.map((cell) => cell.text))).toEqual(rows);
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });

  it('keeps the order of plain, quoted and very long rows', () => {
    const cell = fc.constantFrom('', 'a', '12.5', '-3', 'é', 'a,b', 'x'.repeat(9000), 'é'.repeat(12000));
    const property = fc.property(fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 12 }), (rows) => {
      const expected = stringify([['a', 'b', 'c'], ...rows], { record_delimiter: '\r\n' });
      expect(write(toTree(rows), { lineEnd: 'crlf' })).toBe(expected);
    });
    fc.assert(property, { seed: 8, numRuns: 100 });
  });

  it('keeps a formula from running in any column', () => {
    expect(write(toTree([['x', '=1+1', '-2']]))).toBe("a,b,c\nx,'=1+1,-2\n");
  });

  it.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '＝1'])('keeps %j from running, and says so', (text) => {
    const warnings = [];
    const bytes = writeCsv(toTree([[text], [text]]), { header: false, onWarning: (each) => warnings.push(each.code) });
    expect([bytes.toString(), warnings]).toEqual([`'${text}\n'${text}\n`, ['CSV_FORMULA_ESCAPED']]);
  });

  it.each(['-12.50', '-1e-3', '+5', '-1.234,56', '-', 'a=b'])('leaves %j alone', (text) => {
    expect(write(toTree([[text]]), { header: false, delimiter: ';' })).toBe(`${text}\n`);
  });

  it('keeps an empty row of one column', () => {
    expect(write(toTree([[''], ['x']]))).toBe('a\n""\nx\n');
  });

  it('takes a line end and an encoding', () => {
    expect(write(toTree([['é']]), { lineEnd: 'crlf', bom: true })).toBe('\uFEFFa\r\né\r\n');
    expect(writeCsv(toTree([['€']]), { encoding: 'windows-1252' }).toString('hex')).toBe('610a800a');
    expect(() => writeCsv(toTree([['€']]), { encoding: 'latin1' })).toThrow(/cannot carry/);
  });
});

describe('a structure that lists the columns', () => {
  const row = shape('Row', true, 'a', 'b', 'c');

  it('puts each value in its column, whatever is left out', () => {
    const tree = mapped([row], [group('Row', [leaf('c', '3')]), group('Row', [leaf('b', '2'), leaf('a', '1')])]);
    expect(write(tree)).toBe('a,b,c\n,,3\n1,2,\n');
    expect(write(tree, { columns: ['c', 'x', 'b', 'a'] })).toBe('c,x,b,a\n3,,,\n,,2,1\n');
    expect(() => write(tree, { columns: ['a', 'b'] })).toThrow(/no column for the value of "c"/);
    expect(write(mapped([row], []))).toBe('a,b,c\n');
  });

  it('writes a row before the input ends', () => {
    const stream = createCsvWriter();
    const tree = mapped([shape('All', true, row)], [group('All', [group('Row', [leaf('a', '1')])])]);
    stream.write(treeToEvents(tree).slice(0, -2));
    expect(String(stream.read())).toBe('a,b,c\n1,,\n');
    stream.destroy();
  });

  it('gives several kinds of row one header, or each its own columns', () => {
    const rows = [group('Head', [leaf('c', '1'), leaf('d', '2')]), group('Row', [leaf('c', '3')])];
    const tree = mapped([shape('Head', false, 'c', 'd'), row], rows);
    expect(write(tree)).toBe('c,d,a,b\n1,2,,\n3,,,\n');
    expect(write(tree, { header: false })).toBe('1,2\n,,3\n');
  });

  it('repeats the values of an outer group', () => {
    const order = group('Order', [group('Row', [leaf('a', '1')]), group('Row', [leaf('b', '2')]), leaf('id', '9')]);
    expect(write(mapped([shape('Order', true, row, 'id')], [order]))).toBe('a,b,c,id\n1,,,9\n,2,,9\n');
  });

  it('refuses a column twice in a row', () => {
    expect(() => write(mapped([row], [group('Row', [leaf('a', '1'), leaf('a', '2')])]))).toThrow(/holds "a" twice/);
  });

  it('passes CSV through', () => {
    const text = 'id,"a,b",__proto__\n007,"x\n""y""",\n';
    expect(runStagesSync({ reader: csvReader.stage(), writer: csvWriter.stage() }, [text]).bytes.toString()).toBe(text);
  });
});

describe('a tree of unknown shape', () => {
  it.each([
    ['[{"a":1},{"b":2,"a":3},{}]', 'a,b\n1,\n3,2\n,\n'],
    ['{"a":1,"b":{"c":2}}', 'a,b.c\n1,2\n'],
    ['[1,2]', 'Item\n1\n2\n'],
    ['[]', ''],
    ['[{"to":null,"n":1},{"to":{"id":2},"n":3}]', 'to.id,n\n,1\n2,3\n'],
    ['[{"tag":["x"],"n":1},{"tag":["x","y","z"],"n":2}]', 'tag,tag_2,tag_3,n\nx,,,1\nx,y,z,2\n'],
    ['{"data":{"rows":[{"a":1},{"a":2}]},"total":3}', 'data.rows.a,total\n1,3\n2,3\n'],
    ['[{"l":[{"a":1}],"id":7},{"l":[{"a":2},{"a":3}],"id":8},{"l":[],"id":9}]', 'l.a,id\n1,7\n2,8\n3,8\n,9\n'],
    ['[{"t":["a","b",{"x":"c"}],"n":1},{"t":["d"],"n":2}]', 't,t.x,n\na,,1\nb,,1\n,c,1\nd,,2\n'],
    ['[{"t":["a","b"],"t_2":"z"}]', 't,t_2_2,t_2\na,b,z\n'],
    ['[{"a.b":1,"a":{"b":2}}]', 'a.b,a.b_2\n1,2\n'],
  ])('writes %s', (json, expected) => {
    expect(write(readJson(json))).toBe(expected);
  });

  it('keeps attributes and the text beside them', () => {
    const price = { name: 'price', text: '5', attributes: [{ name: 'cur', value: 'EUR' }] };
    const item = group('item', [price], { attributes: [{ name: 'id', value: '1' }] });
    expect(write(group('items', [item, item]))).toBe('id,price,price.cur\n1,5,EUR\n1,5,EUR\n');
  });

  it('refuses two lists side by side, unless told to stack them', () => {
    const tree = readJson('{"id":1,"a":[{"x":2},{"x":3}],"b":[{"y":4},{"y":5}]}');
    expect(() => write(tree)).toThrow(/^input:1:44: "JSON" holds two lists, "a" and "b"/);
    expect(write(tree, { stackLists: true })).toBe('id,a.x,b.y\n1,2,\n1,3,\n1,,4\n1,,5\n');
  });

  it('never loses a value, nor puts one under another name', () => {
    const name = fc.constantFrom('a', 'b', 'c');
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { depthSize: 'small' },
        fc.record({ name }),
        fc.record({ name, children: fc.array(tie('node'), { maxLength: 4 }) }),
      ),
    }));
    const property = fc.property(fc.array(node), (children) => {
      const values = ['top#0'];
      const fill = ({ name, children }, path) =>
        children
          ? group(
              name,
              children.map((child) => fill(child, `${path}${name}.`)),
            )
          : leaf(name, values[values.push(`${path}${name}#${values.length}`) - 1]);
      const tree = group('Root', [leaf('top', 'top#0'), ...children.map((child) => fill(child, ''))]);
      const [header, ...rows] = write(tree, { stackLists: true })
        .trimEnd()
        .split('\n')
        .map((line) => line.split(','));
      expect(new Set(rows.flat().filter(Boolean))).toEqual(new Set(values));
      for (const [index, value] of rows.flatMap((row) => [...row.entries()])) {
        if (value) expect(value.split('#')[0]).toBe(header[index].replace(/_\d+$/, ''));
      }
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
  });
});

it('points to the first value of a column whose name the encoding lacks', () => {
  const children = [
    { name: 'id', text: '1', line: 2 },
    { name: 'in €', line: 3, children: [{ name: 'net', text: '5', line: 3 }] },
  ];
  expect(() => writeCsv({ name: 'Bill', children }, { encoding: 'latin1' })).toThrow(/^input:3.*"€"/);
});

describe('one name in several namespaces', () => {
  const inSpace = (prefix, node, namespace = `urn:${prefix}`) => ({ ...node, prefix, namespace });
  const rows = (...each) => each.map((children) => group('Row', children));
  const id = (text) => leaf('id', text);

  it('gets a column for each, whichever a row lacks or has first', () => {
    const [x2, x3, x4] = ['2', '3', '4'].map((text) => inSpace('x', id(text)));
    expect(write(group('All', rows([id('1'), x2], [x3, x4], [inSpace('y', id('5'), 'urn:x'), id('6')])))).toBe(
      'id,x:id,x:id_2\n1,2,\n,3,4\n6,5,\n',
    );
  });

  it('is told apart by its URI where the prefix does not tell', () => {
    const ids = [inSpace('x', id('1')), inSpace('x', id('2'), 'urn:y'), inSpace(undefined, id('3'), 'urn:z')];
    expect(write(group('All', rows(ids, [])))).toBe('x:id,{urn:y}id,{urn:z}id\n1,2,3\n,,\n');
  });

  it('does not make a list of two groups', () => {
    const party = (prefix, text) => inSpace(prefix, group('Party', [id(text)]));
    expect(write(group('All', [party('buy', '1'), party('sell', '2')]))).toBe('buy:Party.id,sell:Party.id\n1,2\n');
  });

  it('is an error once the header has been written', () => {
    const kinds = [shape('Row', true, 'id')];
    expect(write(mapped(kinds, rows([inSpace('x', id('1'))], [inSpace('x', id('2'))])))).toBe('id\n1\n2\n');
    expect(() => write(mapped(kinds, rows([id('1')], [inSpace('x', id('2'))])))).toThrow(
      /"id" comes in two namespaces, none and "urn:x"/,
    );
  });
});
