import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadDictionary } from '../packages/dictionary-io/dist/index.js';
import { readFixedWidth } from '../packages/reader-fixedwidth/dist/index.js';
import { readIdoc } from '../packages/reader-idoc/dist/index.js';
import { readSwift } from '../packages/reader-swift/dist/index.js';
import { toPlainObject } from '../packages/stream-core/dist/index.js';
import { createCsvWriter, writeCsv } from '../packages/writer-csv/dist/index.js';
import { writeFixedWidth } from '../packages/writer-fixedwidth/dist/index.js';
import { writeHtml } from '../packages/writer-html/dist/index.js';
import { writeIdoc } from '../packages/writer-idoc/dist/index.js';
import { createJsonWriter, writeJson } from '../packages/writer-json/dist/index.js';
import { writeSwift } from '../packages/writer-swift/dist/index.js';
import { createXmlWriter, writeXml } from '../packages/writer-xml/dist/index.js';
import { root } from '../scripts/workspace.js';

const example = (path) => join(root, 'examples', path);
const rows = [
  { name: 'Bolt', count: 3 },
  { name: 'Nut, small', count: 10n ** 20n, rush: true },
];

test('CSV and HTML make a row of each object', () => {
  expect(String(writeCsv(rows))).toBe('name,count,rush\nBolt,3,\n"Nut, small",100000000000000000000,true\n');
  expect(String(writeHtml([{ name: '<b>' }]))).toContain('<td>&lt;b&gt;</td>');
});

test('XML puts objects at a path, with their attributes and text', () => {
  const options = { declaration: false, lineEnd: 'none' };
  const order = { '@id': 7, Line: ['a&b', { '@unit': 'kg', '#text': 2 }], Due: new Date(0), Gone: undefined };
  const xml = '<Order id="7"><Line>a&amp;b</Line><Line unit="kg">2</Line><Due>1970-01-01T00:00:00.000Z</Due></Order>';
  expect(String(writeXml([order], { ...options, recordPath: 'Orders/Order' }))).toBe(`<Orders>${xml}</Orders>`);
  expect(String(writeXml([order], { ...options, recordPath: 'Order' }))).toBe(xml);
  expect(() => writeXml([order, order], { recordPath: 'Order' })).toThrow('A document has one root');
});

test('JSON gives what JSON.stringify gives', () => {
  fc.assert(
    fc.property(fc.array(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), { maxLength: 3 }), (objects) => {
      expect(JSON.parse(writeJson(objects))).toEqual(JSON.parse(JSON.stringify(objects)));
      expect(
        String(writeJson(objects, { lines: true }))
          .split('\n')
          .slice(0, -1)
          .map((line) => JSON.parse(line)),
      ).toEqual(JSON.parse(JSON.stringify(objects)));
    }),
    { seed: 17, numRuns: 200 },
  );
});

test('SWIFT and IDoc write the records that their readers give', async () => {
  const statements = readSwift(readFileSync(example('mt940-to-csv/statements.sta')));
  expect(writeSwift(toPlainObject(statements).Message)).toEqual(writeSwift(statements));
  const dictionary = await loadDictionary(example('850-to-idoc/orders05.txt'));
  const idocs = readIdoc(readFileSync(example('850-to-idoc/expected.idoc')), { dictionary });
  expect(writeIdoc(toPlainObject(idocs).IDOC, { dictionary })).toEqual(writeIdoc(idocs, { dictionary }));
});

test('fixed width takes objects that name their records and loops', async () => {
  const dictionary = await loadDictionary(example('nacha-ach/nacha.xml'));
  const tree = readFixedWidth(readFileSync(example('nacha-ach/payments.ach')), { dictionary });
  expect(writeFixedWidth([toPlainObject(tree)], { dictionary })).toEqual(writeFixedWidth(tree, { dictionary }));
});

test('a decimal is written without an exponent', () => {
  const tiny = { toFixed: () => '0.00000001', toJSON: () => '1e-8' };
  expect(String(writeCsv([{ rate: tiny }]))).toBe('rate\n0.00000001\n');
});

test('a number in a box keeps its decimals', () => {
  expect(String(writeCsv([{ rate: Object(1.5) }]))).toBe('rate\n1.5\n');
});

test.each([NaN, Infinity, new Map(), Buffer.of(1), () => 1, Promise.resolve(), new Date(NaN)])(
  '%s is refused',
  (value) => {
    expect(() => writeCsv([{ a: 1 }, { a: [{ b: value }] }])).toThrow(
      /cannot be written.*\(record 2, path a\[0\]\.b\)/,
    );
  },
);

test('mistakes are named', async () => {
  const circle = {};
  circle.self = circle;
  expect(() => writeJson([circle])).toThrow('may hold itself');
  expect(() => writeCsv(rows[0])).toThrow('Put a single object into an array');
  expect(() => writeCsv(Readable.from(rows))).toThrow('Pipe an async iterable');
  expect(() => writeCsv([rows])).toThrow('one at a time');
  const mixed = Readable.from([rows[0], [{ type: 'close' }]]).compose(createCsvWriter());
  await expect(mixed.toArray()).rejects.toThrow('not both');
});

test('no objects make an empty document', async () => {
  expect(String(Buffer.concat(await createJsonWriter().end().toArray()))).toBe('[]\n');
  expect(String(writeCsv([]))).toBe('');
});

test('a slow consumer holds the source back', async () => {
  let [made, received, mostAhead] = [0, 0, 0];
  async function* source() {
    while (made < 500) yield { text: String(made++).padEnd(10_000) };
  }
  await pipeline(source(), createXmlWriter(), async (chunks) => {
    for await (const chunk of chunks) {
      received += chunk.length;
      mostAhead = Math.max(mostAhead, made - received / 10_000);
      await setImmediate();
    }
  });
  expect(received).toBeGreaterThan(5_000_000);
  expect(mostAhead).toBeLessThan(40);
});
