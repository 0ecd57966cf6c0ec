import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { compileTemplate, createRejectingReader, parseTemplate } from '@transloom/gxp-loader';
import { defineFunction } from '@transloom/mapping-core';
import { getCharset, selectRecords } from '@transloom/stream-core';
import { rechunk } from '@transloom/stream-core/testing';
import { controlNumberFile } from '@transloom/writer-edi';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { loadJob } from '../src/index.js';
import { FORMATS, LAYOUT, templateOf } from './spoiled.js';

const directory = mkdtempSync(join(tmpdir(), 'transloom-test-'));
writeFileSync(join(directory, 'layout.xml'), LAYOUT);
afterAll(() => rmSync(directory, { recursive: true }));

const load = (text, options = {}) => compileTemplate(parseTemplate(text), { directory, ...options });
const quiet = { onWarning: () => undefined };
const unitsOf = (format, values) => values.map((n, at) => ({ id: at + 1, text: format.unit(at + 1, n) }));

async function converter(to, options) {
  const job = await loadJob({ to, options });
  return { createStream: (run) => job.createStream({ name: 'input' }, run) };
}

async function sift(job, input, { sizes = [Infinity], ...options } = {}) {
  const result = { rejects: [], warnings: [], rejected: '', chunks: [], counts: undefined, output: '' };
  const stream = await job.createStream({
    onReject: (reject) => result.rejects.push(reject),
    onWarning: (warning) => result.warnings.push(warning),
    onRejectedBytes: (bytes) => (result.rejected += bytes) && result.chunks.push(bytes),
    onCounts: (counts) => (result.counts = counts),
    ...options,
  });
  result.output = String(await buffer(Readable.from(rechunk(Buffer.from(input), sizes)).pipe(stream)));
  return result;
}

const plain = async (job, input) => String(await buffer((await job.createStream(quiet)).end(Buffer.from(input))));

describe.each(Object.entries(FORMATS))('%s', (_name, format) => {
  test.each(['', 'sort="twice"'])('the output is that of the rest, with <%s>', async (group) => {
    const template = await load(templateOf(format, { group }));
    const fates = fc.array(fc.integer({ min: -4, max: format.spoilers.length }), { minLength: 2, maxLength: 12 });
    const property = fc.asyncProperty(
      fates,
      fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 }),
      async (fate, sizes) => {
        // Below 0 a unit is good, at 0 the mapping fails on it, and above it cannot be read.
        const all = [...fate, -1];
        const units = unitsOf(
          format,
          all.map((each, at) => (each === 0 ? 'x1' : String(90 - at))),
        );
        for (const [at, unit] of units.entries()) unit.text = format.spoilers[all[at] - 1]?.(unit.text) ?? unit.text;
        const [good, bad] = [true, false].map((isGood) => units.filter((_, at) => all[at] < 0 === isGood));
        const input = Buffer.from(format.file(units));
        const { output, rejects, counts, rejected } = await sift(template, input, { sizes });
        expect(rejects.map(({ index }) => index)).toEqual(bad.map(({ id }) => id));
        expect(output).toBe(await plain(template, format.file(good)));
        expect(counts).toEqual({ accepted: good.length, rejected: bad.length, otherFaults: 0 });
        for (const [at, { bytes, offset, length, faults, line }] of rejects.entries()) {
          expect(String(bytes).trim()).toBe(bad[at].text.trim());
          expect(input.subarray(offset, offset + length)).toEqual(bytes);
          expect(rejected).toContain(String(bytes));
          expect(line).toBe(String(input.subarray(0, offset)).split(/\r\n?|\n/).length);
          expect(faults[0].location.unit).toBeTruthy();
        }
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 8, endOnFailure: true });
  });

  test('a clean file is counted, and its output is unchanged', async () => {
    const template = await load(templateOf(format));
    const input = format.file(unitsOf(format, ['1', '2', '3', '4', '5', '6', '7']));
    expect(await sift(template, input)).toMatchObject({
      counts: { accepted: 7 },
      output: await plain(template, input),
    });
  });

  test('the mended rejects run as they are', async () => {
    const template = await load(templateOf(format));
    const { rejected } = await sift(template, format.file(unitsOf(format, ['1', 'x7', '3', '4', '5', '6', 'x7'])));
    const { output, warnings, rejects } = await sift(template, rejected.replaceAll('x7', '20'));
    expect([/<sum>(.*)<\/sum>/.exec(output)[1], warnings, rejects]).toEqual(['40', [], []]);
  });
});

describe('EDI', () => {
  const { x12, csv } = FORMATS;
  const units = unitsOf(x12, ['1', '2', '3']);

  test('a file that is cut short loses only its last unit', async () => {
    const job = await converter('xml', { from: 'x12' });
    const whole = x12.file(units).replace(/GS[^~]*\*2\*X[^]*/, 'IEA*1*000000001~\r\n');
    const { output, rejects, rejected } = await sift(job, whole.slice(0, whole.indexOf('PO1*1*3') + 5));
    expect(rejects).toMatchObject([
      { ids: { interchange: '000000001', group: '1', transaction: '0003' }, type: '850' },
    ]);
    expect(output).toBe(await plain(job, whole.replace(units[2].text, '').replace('GE*3', 'GE*2')));
    expect(rejected).toMatch(/^ISA.*PO1\*1~GE\*1\*1~\r\nIEA\*1\*000000001~\r\n$/s);
    const between = await sift(job, whole.slice(0, whole.indexOf('GE*3')));
    expect(between.counts).toEqual({ accepted: 3, rejected: 0, otherFaults: 1 });
  });

  test('validation rejects a unit, a second use of a number, and all of a group with a wrong count', async () => {
    const job = await converter('xml', { from: 'x12', in: [['validate', 'true']] });
    const codes = async (text) =>
      (await sift(job, text)).rejects.map(({ index, faults }) => `${index} ${faults[0].code}`);
    expect(await codes(x12.file(units).replace('SE*4*0002', 'SE*9*0002'))).toEqual(['2 EDI_WRONG_COUNT']);
    expect(await codes(x12.file([...units, units[0]]))).toEqual(['4 EDI_DUPLICATE_CONTROL_NUMBER']);
    expect(await codes(x12.file(units).replace('GE*3', 'GE*4'))).toEqual([1, 2, 3].map((n) => `${n} EDI_WRONG_COUNT`));
  });

  test('a warning names its unit and its place in the input', async () => {
    const job = await converter('xml', { from: 'x12' });
    const input = x12.file(units).replace('BEG', 'b?').replace('SE*4*0003', 'SE*9*0003');
    const unit = 'interchange 000000001, group 1, transaction 0003';
    expect((await sift(job, input)).warnings).toMatchObject([{ location: { line: 14, unit } }]);
    expect((await sift(job, input, { rejectOnWarning: true })).counts.rejected).toBe(2);
  });

  test('a fault names its unit without rejects too', async () => {
    const job = await converter('xml', { from: 'x12', in: [['validate', 'true']] });
    const input = x12.file(units).replace('SE*4*0002', 'SE*9*0002').replace('GE*3', 'GE*4');
    const faults = [];
    await buffer((await job.createStream({ onFault: ({ location }) => faults.push(location.unit) })).end(input));
    expect(faults).toEqual(['interchange 000000001, group 1, transaction 0002', undefined]);
    await expect(plain(job, input.replace('BEG', 'b?'))).rejects.toThrow('group 1, transaction 0001');
  });

  const numbering = (controlNumber) =>
    load(
      `<Project><Template><TransformTemplate><Mapping>${csv.input}<Output format="HL7"/><MapStructure><Table><Rules>
      <MapRule output="HL7" input="@PARENT()"/><MapRule output="Message" input="@PARENT()" context="CSV/Row"/>
      <MapRule output="MSH" input="@PARENT()"/><MapRule output="MSH09" input="'ACK'"/><MapRule output="MSH11" input="'P'"/>
      <MapRule output="MSH12" input="'2.5'"/><MapRule output="MSH13" input="@ADD(./n, 1)"/><MapRule output="MSH" input="@ENDPARENT()"/>
      <MapRule output="Message" input="@ENDPARENT()"/><MapRule output="HL7" input="@ENDPARENT()"/>
      </Rules></Table></MapStructure></Mapping></TransformTemplate></Template></Project>`,
      { writerOptions: { controlNumber } },
    );
  const numbersOf = async (template, values) =>
    (await sift(template, csv.file(unitsOf(csv, values)))).output.match(/ACK\|\d/g);

  test('no control number is spent on a trial', async () => {
    const drawn = [];
    const template = await numbering((level, { next }) => (drawn.push(level), next));
    expect([await numbersOf(template, ['1', 'x', '3']), drawn.length]).toEqual([['ACK|1', 'ACK|2'], 2]);
  });

  test('the numbers of a file are drawn once a run has worked, even if another took those that it guessed', async () => {
    const path = join(directory, 'numbers.txt');
    const source = controlNumberFile(path);
    expect(await numbersOf(await numbering(source), ['1', 'x', '3'])).toEqual(['ACK|1', 'ACK|2']);
    const stale = source.preview();
    expect(await numbersOf(await numbering(source), ['1'])).toEqual(['ACK|3']);
    source.preview = () => stale;
    expect(await numbersOf(await numbering(source), ['1', '2'])).toEqual(['ACK|4', 'ACK|5']);
    expect(readFileSync(path, 'utf8').match(/transaction/g)).toHaveLength(5);
  });
});

describe('where the run stops', () => {
  const { csv, xml, json } = FORMATS;
  const rows = (...values) => csv.file(unitsOf(csv, values));

  test('past the limit', async () => {
    const template = await load(templateOf(csv));
    const run = (maxRejects) => sift(template, rows('1', 'x', 'y', '4'), { maxRejects });
    for (const limit of [1, '49%']) await expect(run(limit)).rejects.toMatchObject({ code: 'REJECTS_TOO_MANY' });
    for (const limit of [2, '50%']) expect((await run(limit)).counts.rejected).toBe(2);
    await expect(run('many')).rejects.toMatchObject({ code: 'REJECTS_BAD_OPTION' });
  });

  test.each([
    [xml, (text) => text.replace('</n>', '')],
    [json, (text) => text.slice(0, -20)],
  ])('at a document that is not well-formed', async (format, spoil) => {
    const input = spoil(format.file(unitsOf(format, ['1', '2', '3'])));
    await expect(sift(await load(templateOf(format)), input)).rejects.toThrow('no safe place to resume');
  });

  test('at an error outside the units', async () => {
    const template = await load(templateOf(xml).replace("@VARIABLE('running', GET)", '@ADD(Batch/Head, 1)'));
    const input = xml.file(unitsOf(xml, ['1', '2'])).replace('<Head>1', '<Head>x');
    await expect(sift(template, input)).rejects.toThrow('No single unit causes this');
  });

  test('at a mapping error beside a function with effects, which is called once for each unit', async () => {
    let calls = 0;
    const functions = [defineFunction({ name: 'NEXT', parameters: [], evaluate: () => ++calls })];
    const template = await load(templateOf(csv).replace('@COUNT()', '@NEXT()'), { functions });
    expect(template.rejectsObstacle).toContain('Out/Row/number calls @NEXT');
    expect([(await sift(template, rows('1', '2,2', '3'))).counts.rejected, calls]).toEqual([1, 2]);
    await expect(sift(template, rows('1', 'x'))).rejects.toThrow(template.rejectsObstacle);
  });
});

test('a unit that fails only without the others is kept', async () => {
  const { csv } = FORMATS;
  const share = '<MapRule output="share" input="@DIVIDE(./n, @SUM(/CSV/Row/n))"/><MapRule output="twice"';
  const template = await load(templateOf(csv).replace('<MapRule output="twice"', share));
  const { rejects } = await sift(template, csv.file(unitsOf(csv, ['0', '1,1', '0', '0', 'x', '0', '4'])));
  expect(rejects.map(({ ids }) => ids)).toEqual([{ row: '2' }, { row: '5' }]);
});

describe('rules that depend on other units', () => {
  const { csv } = FORMATS;
  const withRule = (input) =>
    load(templateOf(csv).replace('<MapRule output="twice"', `<MapRule output="own" input="${input}"/>$&`));
  const rejected = async (template, values) =>
    (await sift(template, csv.file(unitsOf(csv, values)))).rejects.map(({ index }) => index);

  test('of rows that look one up, only the bad ones are rejected', async () => {
    const template = await withRule("@MULTIPLY(./n, /CSV/Row[id == '1']/n)");
    const values = Array.from({ length: 60 }, (_, at) => (at % 10 === 2 ? '' : '2'));
    expect(await rejected(template, values)).toEqual([3, 13, 23, 33, 43, 53]);
  });

  test('each row is judged among the others, though all fail alone', async () => {
    const template = await withRule('@ADD(/CSV/Row[id == CSV/Row/n]/id, 0)');
    const values = Array.from({ length: 30 }, (_, at) => (at % 3 === 0 && at > 0 ? '99' : '1'));
    expect(await rejected(template, values)).toEqual([4, 7, 10, 13, 16, 19, 22, 25, 28]);
  });

  test('so is each row that the writer refuses alone', async () => {
    // XML cannot hold a control character. A row's note is written only if the row that it names is missing.
    const template = await withRule("@IF(@COUNT_OF(/CSV/Row[id == CSV/Row/n]) == 0, ./note, 'found')");
    const input = 'id,n,note\n1,1,\x01\n2,1,\x01\n3,9,\x01\n4,1,\x01\n5,9,\x01\n6,1,\x01\n7,9,fine\n';
    expect((await sift(template, input)).rejects.map(({ index }) => index)).toEqual([3, 5]);
  });

  test('a total that fails is blamed on no row', async () => {
    const template = await load(templateOf(csv).replace("@VARIABLE('running', GET)", '@DIVIDE(1, @SUM(CSV/Row/n))'));
    await expect(rejected(template, ['5', '-5'])).rejects.toThrow('No single unit causes this');
  });
});

describe('encodings', () => {
  const cases = [
    ...['csv', 'x12', 'x12 on one line', 'edifact', 'hl7', 'swift', 'idoc', 'jsonl'].map((name) => [name, 'cp037', '']),
    ...['csv', 'x12', 'json', 'xml', 'fixed width'].map((name) => [name, 'utf-32le', '\uFEFF']),
    ['fixed width', 'utf-16be', '\uFEFF'],
    ...['csv', 'x12 on one line', 'json', 'xml'].map((name) => [name, 'iso-2022-jp', '']),
    ['json', 'shift_jis', ''],
  ];

  test('XML that declares UTF-16 and is not, as .NET writes it', async () => {
    const { xml } = FORMATS;
    const template = await load(templateOf(xml));
    const units = unitsOf(xml, ['1', 'x', '3']);
    const { output, rejects } = await sift(template, xml.file(units).replace('?>', ' encoding="utf-16"?>'));
    expect(rejects.map(({ index }) => index)).toEqual([2]);
    expect(output).toBe(await plain(template, xml.file([units[0], units[2]])));
  });

  test.each(cases)('%s in %s', async (name, encoding, mark) => {
    const format = FORMATS[name];
    const isJapanese = /jp|jis/.test(encoding);
    // Their bytes include a quote, a backslash, a comma, a tilde, an asterisk and an angle bracket.
    const letters = isJapanese ? 'あぼがまおぜソ表' : 'e';
    const encode = (text) =>
      getCharset(encoding).encode(mark + text.replace('\uFEFF', '').replace(mark ? /$^/ : /ë|é😀?/gu, letters));
    const readerOptions = isJapanese ? { encoding } : {};
    const template = await load(templateOf(format), { readerOptions });
    const units = unitsOf(format, ['1', 'x', '3', '4', '5', '6', '7']);
    units[3].text = format.spoilers[0](units[3].text);
    const { output, rejects, chunks } = await sift(template, encode(format.file(units)));
    expect(rejects.map(({ index }) => index)).toEqual([2, 4]);
    expect(output).toBe(await plain(template, encode(format.file(units.filter(({ id }) => id !== 2 && id !== 4)))));
    expect((await sift(template, Buffer.concat(chunks))).counts).toMatchObject({ accepted: 0, rejected: 2 });
  });
});

test.each([0, 1, 2, 5])('records behind descriptor words, %i to a block', async (perBlock) => {
  const format = FORMATS['fixed width'];
  const framed = (bytes) => Buffer.concat([Buffer.of(0, bytes.length + 4, 0, 0), bytes]);
  const encode = (units) => {
    const lines = format.file(units).split('\n').slice(0, -1);
    const records = lines.map((line) => framed(getCharset('cp037').encode(line)));
    const blockAt = (_, at) => (at % perBlock === 0 ? framed(Buffer.concat(records.slice(at, at + perBlock))) : []);
    return Buffer.concat(perBlock === 0 ? records : records.flatMap(blockAt));
  };
  const readerOptions = { encoding: 'cp037', recordDelimiter: perBlock === 0 ? 'rdw' : 'bdw' };
  const template = await load(templateOf(format), { readerOptions });
  const units = unitsOf(format, ['1', 'x', '3', '4', '5', '6']);
  units[3].text = format.spoilers[0](units[3].text);
  const { output, rejects, chunks } = await sift(template, encode(units).subarray(0, -1), { sizes: [7] });
  expect(rejects.map(({ index }) => index)).toEqual([2, 4, 6]);
  expect(output).toBe(await plain(template, encode(units.filter(({ id }) => id % 2 === 1))));
  expect((await sift(template, Buffer.concat(chunks))).counts).toMatchObject({ accepted: 0, rejected: 3 });
});

test('one reader gives the events of the good units', async () => {
  const { x12 } = FORMATS;
  const input = x12.file(unitsOf(x12, ['1', '2', '3'])).replace('PO1*1*2', 'p?');
  const rejects = [];
  const records = Readable.from([Buffer.from(input)])
    .compose(createRejectingReader('x12', { validate: true, onReject: ({ ids }) => rejects.push(ids.transaction) }))
    .compose(selectRecords('**/PO1'));
  expect([(await records.toArray()).map(({ PO102 }) => PO102), rejects]).toEqual([['1', '3'], ['0002']]);
});

test("that reader's error ends its stream", async () => {
  const events = Readable.from([Buffer.from('<a><b>')]).compose(createRejectingReader('xml', { onReject() {} }));
  await expect(events.toArray()).rejects.toThrow('no safe place to resume');
});

test("NACHA's header and control are no units", async () => {
  const job = await converter('xml', { from: 'fixedwidth', dictionary: ['standard:NACHA'] });
  const input = readFileSync(new URL('../../../examples/nacha-ach/payments.ach', import.meta.url));
  expect((await sift(job, input)).counts.accepted).toBe(String(input).match(/^5/gm).length);
});

test('a file that is read again must not have changed', async () => {
  const { csv } = FORMATS;
  const inputPath = join(directory, 'rows.csv');
  const input = csv.file(unitsOf(csv, ['1', 'x']));
  const template = await load(templateOf(csv));
  writeFileSync(inputPath, input);
  expect((await sift(template, input, { inputPath })).counts.rejected).toBe(1);
  writeFileSync(inputPath, 'id');
  await expect(sift(template, input, { inputPath })).rejects.toMatchObject({ code: 'REJECTS_INPUT_CHANGED' });
});

test('the only order of a document is rejected whole, and a named unit is obeyed', async () => {
  const template = await load(
    templateOf({ input: '<Input format="XML"/>', context: 'Orders/Order/Line', value: './n' }),
  );
  const input = '<Orders><Order><Id/><Line><n>1</n></Line><Line><n>x</n></Line></Order></Orders>';
  expect((await sift(template, input)).counts).toMatchObject({ accepted: 0, rejected: 1 });
  expect((await sift(template, input, { unit: 'Orders/Order/Line' })).counts).toMatchObject({
    accepted: 1,
    rejected: 1,
  });
});

test('a bad first row does not set the width of a file without a header', async () => {
  const job = await converter('jsonl', { from: 'csv', in: [['header', 'false']] });
  expect((await sift(job, '1,2,3\n4,5\n6,7\n')).rejected).toBe('1,2,3\n');
});
