// One input on several runs must give what it gives on one: the same bytes, warnings, errors and places.
import { Readable } from 'node:stream';
import { standardFunctions } from '@transloom/functions-std';
import { loadTemplate } from '@transloom/gxp-loader';
import { attribute, compileMapping, element, group } from '@transloom/mapping-core';
import { csvReader } from '@transloom/reader-csv';
import { ediReader } from '@transloom/reader-edi';
import { jsonReader } from '@transloom/reader-json';
import { xmlReader } from '@transloom/reader-xml';
import { loadUnitCounter } from '@transloom/rejects';
import { standardDictionary } from '@transloom/standards';
import { createStageStream, formatDiagnostic } from '@transloom/stream-core';
import { createSharedStream, PieceRunner } from '@transloom/stream-core/internal';
import { csvWriter } from '@transloom/writer-csv';
import { jsonWriter } from '@transloom/writer-json';
import { writeXml, xmlWriter } from '@transloom/writer-xml';
import { expect, test } from 'vitest';
import {
  createRandom,
  randomDocument,
  randomTemplate,
  times,
  toMapping,
} from '../packages/mapping-core/test/support/random-case.js';

const ROUNDS = Number(process.env.TRANSLOOM_PROPERTY_ROUNDS ?? 1);

/** Two helpers on this thread, which now and then have no room. */
function helpersOf(stages, options, random) {
  const helpers = times(2, () => ({ runner: new PieceRunner(() => stages, options), work: Promise.resolve() }));
  return {
    count: helpers.length,
    start() {},
    offer(task, onResult) {
      const helper = random.pick(helpers);
      if (random.chance(0.2)) return false;
      helper.work = helper.work.then(() => helper.runner.run(task)).then((result) => onResult(structuredClone(result)));
      return true;
    },
    close: () => Promise.all(helpers.map(({ work, runner }) => work.then(() => runner.close()))),
  };
}

async function outcomeOf(create, input, chunkBytes) {
  const warnings = [];
  const stream = create((warning) => warnings.push(formatDiagnostic(warning)));
  const chunks = times(Math.ceil(input.length / chunkBytes), (at) =>
    input.subarray(at * chunkBytes, (at + 1) * chunkBytes),
  );
  try {
    return { warnings, output: Buffer.concat(await Readable.from(chunks).pipe(stream).toArray()).toString() };
  } catch (error) {
    return { warnings, error: error.message };
  }
}

/** Returns how many pieces were taken from helpers. */
async function compare(stages, text, random, pieceBytes, story, options = {}) {
  const input = Buffer.from(text);
  let taken = 0;
  const counting = (sink, context) => {
    const reader = stages.reader(sink, context);
    const sharing = reader.share();
    const moveTo = (place) => (taken++, sharing.moveTo(place));
    return Object.assign(reader, { share: () => ({ ...sharing, moveTo }) });
  };
  const alone = await outcomeOf((onWarning) => createStageStream(stages, { ...options, onWarning }), input, pieceBytes);
  const shared = await outcomeOf(
    (onWarning) =>
      createSharedStream(
        { ...stages, reader: counting },
        { ...options, onWarning },
        helpersOf(stages, options, random),
        pieceBytes,
      ),
    input,
    1 + random.below(3 * pieceBytes),
  );
  // A stage warns when its turn comes, so the order between two stages depends on the chunks even on one thread.
  for (const { warnings } of [alone, shared]) warnings.sort();
  expect(shared, story).toEqual(alone);
  return taken;
}

const TEXTS = ['plain', 'Ähre', '€ 5', 'two\nlines', 'a "quote", and\r\nmore', '"},{"id":', '</o><o>', '=1+1', '😀'];

function randomRecords(random, count) {
  const odds = random.pick([0, 0.02, 0.5]);
  const badNumber = random.chance(0.2) ? random.below(count) : -1;
  return times(count, (at) => ({
    id: `R${at}`,
    key: `k${random.below(at % 50 === 0 ? 9 : 2)}`,
    qty: at === badNumber ? 'many' : String(random.below(20)),
    text: random.chance(odds) ? random.pick(TEXTS) : 'bolt',
  }));
}

const quoted = (value) => (/[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
const ediText = (value) => value.replace(/[^\w ]/g, '');
const envelope = (random, records, wrap) => {
  const size = random.pick([1, 3, 150, records.length, records.length]);
  return times(Math.ceil(records.length / size), (at) => wrap(records.slice(at * size, (at + 1) * size), at + 1)).join(
    '',
  );
};

const x12 = (records, random, lineEnd) =>
  envelope(random, records, (some, number) => {
    const control = String(number).padStart(9, '0');
    const messages = some.map(
      ({ id, key, qty, text }) =>
        `ST*850*${id}~BEG*00*SA*${id}*${key}*20260302~PO1*1*${qty}*EA~MSG*${ediText(text)}~SE*5*${id}~`,
    );
    const isa = `ISA*00*          *00*          *ZZ*LARKSPUR       *ZZ*OAKHOLLOW      *260302*0915*U*00401*${control}*0*P*:~`;
    const all = `${isa}GS*PO*LARKSPUR*OAKHOLLOW*20260302*0915*1*X*004010~${messages.join('')}GE*${some.length}*1~IEA*1*${control}~`;
    return all.replaceAll('~', `~${lineEnd}`);
  });

const FIELDS = { id: './id', key: './key', qty: './qty', text: './text' };
const X12_RECORDS = 'X12/Interchange/Group/Transaction';
const FORMATS = {
  csv: {
    reader: csvReader.stage(),
    records: 'CSV/Row',
    write: (records, random, lineEnd) =>
      ['id,key,qty,text', ...records.map((each) => Object.values(each).map(quoted).join(','))]
        .concat(random.chance(0.3) ? ['Total,,0,', ...times(random.below(900), () => '')] : [])
        .join(lineEnd || '\n'),
  },
  jsonl: {
    reader: jsonReader.stage({ lines: true }),
    records: 'JSON/Item',
    write: (records, random, lineEnd) =>
      records.map((each) => JSON.stringify(each, null, random.chance(0.02) ? 1 : 0)).join(lineEnd || '\n'),
  },
  json: {
    reader: jsonReader.stage(),
    records: 'JSON/batch/o',
    write(records, random, lineEnd) {
      const batch = [];
      envelope(random, records, (o, id) => batch.push({ id, o }));
      return JSON.stringify({ batch, end: true }, null, lineEnd && 1).replaceAll('\n', lineEnd);
    },
  },
  xml: {
    reader: xmlReader.stage(),
    records: 'r/batch/o',
    write(records, random, lineEnd) {
      const record = ({ id, key, qty, text }) =>
        `${lineEnd}<o><id>${id}</id><key>${key}</key><qty>${qty}</qty><text><![CDATA[${text}]]></text></o>${random.chance(0.02) ? '<!-- </o> -->' : ''}`;
      return `<r>${envelope(random, records, (some, id) => `<batch><id>${id}</id>${some.map(record).join('')}</batch>`)}</r>`;
    },
  },
  x12: {
    reader: ediReader.stage(),
    records: X12_RECORDS,
    fields: { id: './BEG/BEG03', key: './BEG/BEG04', qty: './PO1/PO102', text: './MSG/MSG01' },
    outer: '../../ISA/ISA13',
    write: x12,
  },
  'x12 in loops': {
    reader: ediReader.stage({ dictionary: standardDictionary(['850']) }),
    records: X12_RECORDS,
    fields: { id: './BEG/BEG03', key: './BEG/BEG04', qty: './Loop_PO1/PO1/PO102', text: './Loop_PO1/MSG/MSG01' },
    outer: '../../ISA/ISA13',
    write: x12,
  },
  edifact: {
    reader: ediReader.stage(),
    records: 'EDIFACT/Interchange/Group/Message',
    fields: { id: './BGM/BGM02', key: './BGM/BGM03', qty: './QTY/QTY01/QTY01_02', text: './FTX/FTX04' },
    outer: '../../UNB/UNB05',
    write: (records, random, lineEnd) =>
      envelope(random, records, (some, number) => {
        const messages = some.map(
          ({ id, key, qty, text }) =>
            `UNH+${id}+ORDERS:D:96A:UN'BGM+220+${id}+${key}'QTY+21:${qty}'FTX+AAI+++${text === 'bolt' ? text : "Ähre?'UNT?+5?+1?'"}'UNT+5+${id}'${lineEnd}`,
        );
        return `UNB+UNOW:4+LARKSPUR+OAKHOLLOW+20260302:0915+${number}'${messages.join('')}UNZ+${some.length}+${number}'`;
      }),
  },
};

function jobsOf({ records: context, fields: { id, key, qty, text } = FIELDS, outer }, name) {
  const leaves = [element('id', id), element('text', text), element('twice', `@MULTIPLY(${qty}, 2)`)];
  const around = outer ?? (name === 'xml' || name === 'json' ? '../id' : "'none'");
  const totals = [element('key', key), element('sum', `@SUM(${qty})`), element('ids', `@JOIN(${id}, ' ')`)];
  return [
    undefined,
    group('Row', { context, filter: `${qty} != 3` }, [attribute('in', around), ...leaves]),
    group('Row', { context }, [...leaves, element('never', `${id}x`)]),
    group('Row', { context, sort: ['twice'], sortType: 'Des' }, leaves),
    group('Row', { context, loop: 'Agg', groupBy: ['key'] }, [...totals, element('most', `@MAX(${text})`)]),
  ];
}

const WRITERS = [xmlWriter.stage(), csvWriter.stage(), jsonWriter.stage({ lines: true })];

function spoil(text, random) {
  const at = random.below(text.length);
  return random.chance(0.7)
    ? text
    : text.slice(0, at) + random.pick(['"', '<', ',', '~', '\n', '']) + text.slice(at + 1);
}

test.each(Object.keys(FORMATS))('%s gives the same in pieces, whatever is in it or wrong with it', async (name) => {
  const format = FORMATS[name];
  const jobs = jobsOf(format, name);
  const taken = jobs.map(() => 0);
  for (let seed = 0; seed < 15 * ROUNDS; seed++) {
    const random = createRandom(seed);
    const job = jobs[seed % jobs.length];
    const mapping = job && compileMapping({ root: group('Out', [job]) }, { functions: standardFunctions });
    const writer = job ? random.pick(WRITERS) : WRITERS[0];
    const stages = { reader: format.reader, processors: mapping ? [mapping.processor()] : [], writer };
    const text = spoil(format.write(randomRecords(random, 700), random, random.pick(['\n', '\r\n', ''])), random);
    const pieceBytes = Math.ceil(text.length / (20 + random.below(15)));
    const memoryBudget = random.pick([undefined, 60_000]);
    taken[seed % jobs.length] += await compare(stages, text, random, pieceBytes, `seed ${seed}`, { memoryBudget });
  }
  // Each kind of job has really been shared.
  expect(taken.map((count) => count > 0)).toEqual(jobs.map(() => true));
});

test.each(['csv', 'jsonl', 'xml', 'x12'])('%s sets the same units aside in pieces', async (name) => {
  const { records: context, fields: { id, qty } = FIELDS, write } = FORMATS[name];
  const template = await loadTemplate(
    Buffer.from(`<Project><Template><TransformTemplate><Mapping><Input format="${name}"/><Output format="CSV"/>
    <MapStructure><Table><Rules><MapRule output="Out" input="@PARENT()"/>
    <MapRule output="Row" input="@PARENT()" context="${context}"/>
    <MapRule output="id" input="${id}"/><MapRule output="twice" input="@MULTIPLY(${qty}, 2)"/>
    <MapRule output="Row" input="@ENDPARENT()"/><MapRule output="Out" input="@ENDPARENT()"/>
    </Rules></Table></MapStructure></Mapping></TransformTemplate></Template></Project>`),
  );
  const UnitCounter = await loadUnitCounter();
  let [rejected, sharedRuns] = [0, 0];
  for (let seed = 0; seed < 4 * ROUNDS; seed++) {
    const random = createRandom(seed);
    const records = randomRecords(random, 400);
    if (seed % 2 === 1) random.pick(records).qty = 'many';
    const input = Buffer.from(write(records, random, '\n'));
    const sharedStream = (stages, options, units) => {
      const own = template.stages();
      const reader = (sink, context) => new UnitCounter(units).around(own.reader)(sink, context);
      const counted = units ? { ...own, reader } : own;
      sharedRuns++;
      return createSharedStream(stages, options, helpersOf(counted, {}, random), Math.ceil(input.length / 25));
    };
    const run = async (sharing) => {
      const told = { rejects: [], counts: undefined };
      const onReject = (reject) => void told.rejects.push(JSON.stringify(reject));
      const onCounts = (counts) => void (told.counts = counts);
      const create = (onWarning) => template.createStream({ onWarning, onReject, onCounts, ...sharing });
      return { ...(await outcomeOf(create, input, 4096)), ...told };
    };
    const alone = await run({});
    expect(await run({ sharedStream }), `seed ${seed}`).toEqual(alone);
    rejected += alone.rejects.length;
  }
  expect([rejected > 0, sharedRuns]).toEqual([true, 4 * ROUNDS]);
});

test('a JSON document is joined from pieces once its array streams', async () => {
  const random = createRandom(1);
  const [, job] = jobsOf(FORMATS.csv, 'csv');
  const mapping = compileMapping(
    { root: group('Out', [element('title', "'T'"), job]) },
    { functions: standardFunctions },
  );
  const stages = { reader: FORMATS.csv.reader, processors: [mapping.processor()], writer: jsonWriter.stage() };
  const records = randomRecords(random, 9000).map((each) => ({ ...each, qty: '2' }));
  expect(await compare(stages, FORMATS.csv.write(records, random, '\n'), random, 4000)).toBeGreaterThan(5);
});

test('random templates give the same in pieces, also those whose records depend on each other', async () => {
  let taken = 0;
  for (let seed = 0; seed < 60 * ROUNDS; seed++) {
    const random = createRandom(seed);
    let mapping;
    do mapping = compileMapping(toMapping(randomTemplate(random, { pure: true, totals: 0.15, absolute: 0.03 })));
    while (mapping.explainThreads().every(({ obstacle }) => obstacle) && random.chance(0.95));
    const document = randomDocument(random, { ordered: true, width: 1 });
    const name = random.pick(['a', 'b']);
    const records = times(60, () => ({ ...randomDocument(random, {}, random.chance(0.98) ? name : 'a', 2) }));
    document.children = [...randomDocument(random, { width: 5 }).children, ...records, ...document.children];
    const stages = { reader: xmlReader.stage(), processors: [mapping.processor()], writer: WRITERS[0] };
    const text = writeXml(document).toString();
    taken += await compare(stages, text, random, Math.ceil(text.length / 20), `seed ${seed}`);
  }
  expect(taken).toBeGreaterThan(10);
});
