import { runStagesSync, eventsToTree, toPlainObject, TreeBuilder } from '@transloom/stream-core';
import { outline, readAtEverySplit, readChunks, rechunk } from '@transloom/stream-core/testing';
import { describe, expect, it } from 'vitest';
import { csvReader, looksLikeCsv, readCsv } from '../src/index.js';

const read = (input, options = {}, run = {}) => readAtEverySplit(csvReader.stage(options), input, run);
const CLEAN = 'CSV(Row(id=007, name=Ann), Row(id=8, name=Bo))';

describe('files as people save them', () => {
  it.each([
    ['a plain file', 'id,name\n007,Ann\n8,Bo\n'],
    ['no last line end', 'id,name\n007,Ann\n8,"Bo"'],
    ['semicolons and a byte-order mark', '\uFEFFid;name\r\n007;Ann\r\n8;Bo\r\n'],
    ['tabs in UTF-16', Buffer.from('\uFEFFid\tname\n007\tAnn\n8\tBo\n', 'utf16le')],
    ['bars', 'id|name\n007|Ann\n8|Bo\n'],
    ['a sep= line', 'sep=~\r\nid~name\r\n007~Ann\r\n8~Bo\r\n'],
    ['mixed line ends and Ctrl-Z', 'id,name\r007,Ann\r\n8,Bo\n\x1a'],
    ['empty rows', '\n,\nid,name\n\n007,Ann\n,\n  \n8,Bo\n"",""\n'],
    ['spaces in the header', ' id , name \n007,Ann\n8,Bo\n'],
    ['a space after each delimiter', '"id", "name"\n007, "Ann"\n8,  Bo\n'],
    ['unused columns at the end', 'id,name,,\n007,Ann,,\n8,Bo,,\n'],
    ['a delimiter after every row', 'id,name\n007,Ann,\n8,Bo,\n'],
  ])('reads %s', (_, input) => {
    const { tree, warnings } = read(input);
    expect([outline(tree), warnings]).toEqual([CLEAN, []]);
  });

  it.each(['Staff list\n\n', 'Staff list,\n,\n', 'Staff list\nMade on 3 May\n'])('skips the title %j', (title) => {
    const input = `${title}id,name\n007,Ann\n8,Bo\n`;
    const { tree, warnings } = read(input);
    expect([outline(tree), tree.children[0].line]).toEqual([CLEAN, 4]);
    expect(warnings).toMatchObject([{ code: 'CSV_TITLE_SKIPPED', location: { line: 1 } }]);
    expect(read(input.replaceAll('\n', '\r\n'), { skipLines: 2 })).toEqual({ tree, warnings: [] });
  });

  it('does not take the header of one column for a title', () => {
    expect(read('amount\n1,50\n2,50\n').error.code).toBe('CSV_COLUMN_COUNT');
    expect(outline(read('note\na;b\nc\n""\n').tree)).toBe('CSV(Row(note=a;b), Row(note=c), Row(note=))');
  });

  it('numbers empty and repeated names', () => {
    const { tree, warnings } = read('a,,a,a_2,__proto__\n1,2,3,4,5\n');
    expect(outline(tree)).toBe('CSV(Row(a=1, Column2=2, a_3=3, a_2=4, __proto__=5))');
    expect(warnings.map(({ code }) => code)).toEqual(['CSV_COLUMN_RENAMED']);
  });

  it('warns of a header in the middle', () => {
    expect(read('a,b\n1,2\na,b\n').warnings).toMatchObject([{ code: 'CSV_HEADER_REPEATED', location: { line: 3 } }]);
  });

  it('warns of a total row and of an empty file', () => {
    expect(read('a,b\nx,2\nTotal,2\n').warnings).toMatchObject([{ code: 'CSV_TOTAL_ROW', location: { line: 3 } }]);
    expect(read('\n').warnings).toMatchObject([{ code: 'CSV_EMPTY' }]);
  });

  it('keeps spaces in values unless the header has them too', () => {
    expect(outline(read('a,b\n1, 2 ').tree)).toBe('CSV(Row(a=1, b= 2 ))');
    expect(outline(read('a, b\n1, 2', { trim: false }).tree)).toBe('CSV(Row(a=1, b= 2))');
  });

  it('is not misled by decimal commas or quoted delimiters', () => {
    expect(outline(read('a;b\n1,5;2,5\n').tree)).toBe('CSV(Row(a=1,5, b=2,5))');
    expect(outline(read('"a;b;c",d\n"1;2;3",4\n').tree)).toBe('CSV(Row(a;b;c=1;2;3, d=4))');
  });

  it('judges the same sample however a long file is cut', () => {
    const bytes = Buffer.from(`a;b,c\r\n${'1;2,3\r\n'.repeat(38)}1;2\r\n${'1,2,3;4\r\n'.repeat(60)}`);
    for (const size of [1, 2, 7, 64, 4096]) {
      expect(readChunks(csvReader.stage(), rechunk(bytes, [size])).tree.children).toHaveLength(99);
    }
  });
});

describe('under a mapping', () => {
  const readWanting = (input, names) => {
    const leaf = { child: () => undefined };
    const row = { names, child: (name) => (names.includes(name) ? leaf : undefined) };
    const wanted = { child: () => ({ child: () => row }) };
    const processor = (sink) => Object.assign(new TreeBuilder((tree) => sink.node(tree)), { wanted, end() {} });
    return outline(eventsToTree(runStagesSync({ reader: csvReader.stage(), processors: [processor] }, [input]).events));
  };

  it('builds the columns that are read, under the spelling that is read', () => {
    expect(readWanting('ID,UNIT  price,x\n1,2,3\n', ['id', 'Unit Price'])).toBe('CSV(Row(id=1, Unit Price=2))');
    expect(readWanting('ID,id\n1,2\n', ['id'])).toBe('CSV(Row(id=2))');
  });

  it('refuses to choose between two near spellings', () => {
    expect(() => readWanting('ID,Id\n1,2\n', ['id'])).toThrow(/"ID" and "Id" could both be "id"/);
  });
});

describe('options', () => {
  it.each([
    [{ header: false }, '1,2\n3,4', 'CSV(Row(Column1=1, Column2=2), Row(Column1=3, Column2=4))'],
    [{ header: false, columns: ['x', 'y'] }, '1,2', 'CSV(Row(x=1, y=2))'],
    [{ columns: ['x', 'y'] }, 'a,b\n1,2', 'CSV(Row(x=1, y=2))'],
    [{ delimiter: '||' }, 'a||b\n1|2||"3||4"', 'CSV(Row(a=1|2, b=3||4))'],
    [{ quote: '' }, 'a,b\n"1,2"', 'CSV(Row(a="1, b=2"))'],
    [{ trim: true }, 'a,b\n 1 , " 2, " ', 'CSV(Row(a=1, b= 2, ))'],
    [{ shortRows: 'pad' }, 'a,b\n1', 'CSV(Row(a=1, b=))'],
    [{ emptyRows: 'keep' }, 'a,b\n,\n\n', 'CSV(Row(a=, b=))'],
    [{ encoding: 'windows-1252' }, Buffer.from('a\n\x80', 'latin1'), 'CSV(Row(a=€))'],
    [{}, 'a,b\n5" pipe,x', 'CSV(Row(a=5" pipe, b=x))'],
    [{}, '', 'CSV()'],
  ])('%j on %j', (options, input, expected) => {
    expect(outline(read(input, options).tree)).toBe(expected);
  });

  it('refuses a delimiter that is the quote', () => {
    expect(() => readCsv('a', { delimiter: '"' })).toThrow(/must all differ/);
  });

  it('makes an array of a single row', () => {
    expect(toPlainObject(readCsv('a\n1'))).toEqual({ Row: [{ a: '1' }] });
  });
});

describe('bad input', () => {
  it.each([
    ['a,b\n"x\ny",1\n2,"z\n', 'CSV_OPEN_QUOTE', 4, 3],
    ['a,b\n1,"x\ny"z\n', 'CSV_TEXT_AFTER_QUOTE', 3, 3],
    ['a,b\n1,2\n3,4,5\n', 'CSV_COLUMN_COUNT', 3, 1],
    ['a,b\n1,2\n3,4,\n', 'CSV_COLUMN_COUNT', 3, 1],
    ['a,b\n1,2\n3', 'CSV_COLUMN_COUNT', 3, 1],
    ['a;b,c\n1;2,3\n', 'CSV_AMBIGUOUS_DELIMITER', 1, 1],
    [Buffer.from('a,b\n1,\xe9\n', 'latin1'), 'BAD_ENCODING', 2, 3],
    [Buffer.from('PK\x03\x04\xff', 'latin1'), 'CSV_NOT_TEXT', 1, 1],
  ])('%j', (input, code, line, column) => {
    expect(read(input).error).toMatchObject({ code, location: { line, column } });
  });

  it.each([
    ['valueLength', 'a,b\n12345,6\n'],
    ['recordLength', 'a,b\n"123456'],
    ['fields', 'a,b\n1,2,3,4,5\n'],
  ])('obeys the limit %s', (name, input) => {
    expect(read(input, {}, { limits: { [name]: 4 } }).error.message).toContain(`"${name}"`);
  });
});

it('tells a table from other text', () => {
  expect(['a,b\n1,2', 'sep=;\n', 'Title\na;b\n1;2\n'].map(looksLikeCsv)).toEqual([true, true, true]);
  expect(['{"a":1,"b":2}', '<a>1,2</a>', 'just words'].map(looksLikeCsv)).toEqual([false, false, false]);
});

it.each([
  ['2026-03-01,Rent,-900.00\n2026-03-02,Tea,-3.20\n', {}, ['CSV_HEADER_DOUBTFUL']],
  ['1,2\n3,4\n', { columns: ['a', 'b'] }, ['CSV_HEADER_DOUBTFUL']],
  ['1,2\n3,4\n', { header: true }, []],
  ['Region,2025,2026\nNorth,1,2\n', {}, []],
  ['\uFEFF"a","b"\n1,2\n\uFEFF"a","b"\n3,4\n', {}, ['CSV_HEADER_REPEATED']],
])('says when a header and data may be mistaken for each other in %j', (input, options, codes) => {
  expect(read(input, options).warnings.map(({ code }) => code)).toEqual(codes);
});

describe('a row of units below the header', () => {
  const table = (row) => `item,weight,price\n${row}\nBolt,1.5,20\nNut,2,30\n`;
  const ROWS = 'Row(item=Bolt, weight=1.5, price=20), Row(item=Nut, weight=2, price=30)';

  it.each([',kg,€', 'Unit,g/m²,in EUR', '[text],[stone],(net)', '-,-,%', ',-,-'])(
    'warns of %j, and keeps it',
    (row) => {
      const { tree, warnings } = read(table(row));
      expect(tree.children).toHaveLength(3);
      expect(warnings).toMatchObject([{ code: 'CSV_UNITS_ROW', location: { line: 2 } }]);
      expect(warnings[0].reason).toContain('"skipAfterHeader" to 1');
    },
  );

  it.each(['A,-,-', 'Washer,kg,EUR', ',n/a,n/a', '-,-,-', ',kg,5', ',(12),(3.50)', 'Tools,,', 'm,,'])(
    'takes %j for data',
    (row) => expect(read(table(row)).warnings).toEqual([]),
  );

  it.each([',kg,€', ',kg', ',,', '"two\nlines",kg,€'])('passes over %j when told to', (row) => {
    const { tree, warnings } = read(table(row), { skipAfterHeader: 1 });
    expect([outline(tree), warnings]).toEqual([`CSV(${ROWS})`, []]);
  });

  it('counts an empty line, in the advice as in the option', () => {
    expect(read(table('\n,kg,€')).warnings[0].reason).toContain('"skipAfterHeader" to 2');
    expect(outline(read(table('\n,kg,€'), { skipAfterHeader: 2 }).tree)).toBe(`CSV(${ROWS})`);
  });

  it('is data without a warning once that is confirmed', () => {
    const { tree, warnings } = read(table(',kg,€'), { skipAfterHeader: 0 });
    expect([tree.children.length, warnings]).toEqual([3, []]);
  });

  it('cannot be skipped without a header', () => {
    expect(() => readCsv('1', { header: false, skipAfterHeader: 1 })).toThrow(/needs a header/);
  });
});

it('names the option that passes over a row of group names above the header', () => {
  const input = 'Person,,Pay\nid,name,fee\n007,Ann,5\n';
  expect(read(input).warnings[0].reason).toContain('"skipLines"');
  expect(outline(read(input, { skipLines: 1 }).tree)).toBe('CSV(Row(id=007, name=Ann, fee=5))');
});
