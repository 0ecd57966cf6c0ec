import { attempt, example, load, seed } from './product.js';

const { runStages } = await load('stream-core');
const { rechunk } = await load('stream-core', 'testing');
const { loadDictionary } = await load('dictionary-io');
const { xmlReader, iwayResponseReader } = await load('reader-xml');
const { csvReader } = await load('reader-csv');
const { jsonReader } = await load('reader-json');
const { ediReader, ediAckReader } = await load('reader-edi');
const { swiftReader } = await load('reader-swift');
const { idocReader } = await load('reader-idoc');
const { fixedWidthReader } = await load('reader-fixedwidth');
const { xmlWriter, iwayRequestWriter } = await load('writer-xml');
const { htmlWriter } = await load('writer-html');
const { csvWriter } = await load('writer-csv');
const { jsonWriter } = await load('writer-json');
const { ediWriter } = await load('writer-edi');
const { swiftWriter } = await load('writer-swift');
const { idocWriter } = await load('writer-idoc');
const { fixedWidthWriter } = await load('writer-fixedwidth');

const anyTreeWriters = [
  xmlWriter.stage(),
  jsonWriter.stage(),
  jsonWriter.stage({ lines: true }),
  csvWriter.stage(),
  htmlWriter.stage(),
  htmlWriter.stage({ mode: 'form' }),
  iwayRequestWriter.stage(),
];

/** The reader, writer and sample documents of each format that takes a dictionary. */
export const formats = {
  edi: {
    reader: ediReader,
    writer: ediWriter,
    samples: [
      ...['850-to-xml/order.edi', '837-to-csv/claims.edi', 'orders-to-850/orders.edi'].map(example),
      example('hl7-oru-to-json/results.hl7'),
    ],
  },
  swift: {
    reader: swiftReader,
    writer: swiftWriter,
    samples: [example('mt940-to-csv/statements.sta'), seed('messages.fin')],
  },
  idoc: { reader: idocReader, writer: idocWriter, samples: [example('850-to-idoc/expected.idoc')] },
  fixedwidth: {
    reader: fixedWidthReader,
    writer: fixedWidthWriter,
    samples: [example('nacha-ach/payments.ach'), example('ebcdic-to-jsonl/accounts.dat')],
  },
};

async function outcomeOf(stages, chunks, options) {
  const notes = [];
  const note = (diagnostic) => notes.push(diagnostic);
  const { value, error } = await attempt(() =>
    runStages(stages, chunks, { ...options, onWarning: note, onFault: note }),
  );
  // A reader runs ahead of a mapper, so their warnings interleave, and it may warn of what lies past the mapper's error.
  const comparable = stages.processors ? (error ? [] : notes.map((each) => JSON.stringify(each)).sort()) : notes;
  const parts = [error?.message, comparable, value?.events, value?.bytes.toString('latin1')];
  return { error, text: JSON.stringify(parts, (key, part) => (key === 'structure' ? undefined : part)) };
}

/** Runs stages on the input whole and in random chunks, and throws if that makes a difference. */
export async function runSplit(stages, input, random, options) {
  const whole = await outcomeOf(stages, [input], options);
  const sizes = [0, 1, 2].map(() => 1 + random.below(random.pick([4, 64, input.length])));
  const split = await outcomeOf(stages, rechunk(input, sizes), options);
  if (split.text === whole.text) return whole;
  let at = 0;
  while (whole.text[at] === split.text[at]) at++;
  const near = ({ text }) => text.slice(Math.max(0, at - 80), at + 160);
  throw new Error(`The outcome depends on the chunks.\nWhole: ${near(whole)}\nIn chunks of ${sizes}: ${near(split)}`);
}

const TIGHT_LIMITS = { depth: 4, valueLength: 30, recordLength: 120, fields: 8, entityExpansion: 20, faults: 2 };

function documentTarget(seeds, readers, writers = [], places = undefined) {
  return {
    seeds,
    async run(input, random) {
      const reader = random.pick(readers);
      const limits = Object.fromEntries(Object.entries(TIGHT_LIMITS).filter(() => random.below(24) === 0));
      if ((await runSplit({ reader }, input, random, { limits })).error) return false;
      for (const writer of [random.pick(anyTreeWriters), ...writers]) {
        const options = { limits, memoryBudget: random.pick([64, 2 ** 20]), onWarning() {}, onFault() {} };
        await attempt(() => runStages({ reader, writer }, [input], options), places);
      }
      return true;
    },
  };
}

/** A format's documents, and their XML and JSON forms on the way back to its writer. */
async function formatTargets(name, { reader, writer, samples }, optionSets, readerOnly = [{}]) {
  const readers = optionSets.flatMap((options) => readerOnly.map((more) => reader.stage({ ...options, ...more })));
  const writers = optionSets.map((options) => writer.stage(options));
  const formsBy = (formWriter) =>
    Promise.all(
      samples.map(async (sample) => {
        const stages = { reader: readers.at(-1), writer: formWriter.stage() };
        return (await runStages(stages, [sample], { onWarning() {}, onFault() {} })).bytes;
      }),
    );
  return {
    [name]: documentTarget(samples, readers, writers),
    [`${name}-from-xml`]: documentTarget(await formsBy(xmlWriter), [xmlReader.stage()], writers),
    [`${name}-from-json`]: documentTarget(await formsBy(jsonWriter), [jsonReader.stage()], writers),
  };
}

const dictionaryOf = (input, format) => loadDictionary(input, { format, onWarning() {} });
const withAndWithout = (dictionary) => [{}, { validate: true }, { dictionary, validate: true }, { dictionary }];
const ediDictionary = await dictionaryOf('builtin', 'edi');
const [ach, ebcdic] = formats.fixedwidth.samples;

export const documentTargets = {
  xml: documentTarget(
    [seed('catalogue.xml'), example('sales-summary/sales.xml')],
    [xmlReader.stage(), xmlReader.stage({ comments: true, keepWhitespace: true }), xmlReader.stage({ trim: true })],
  ),
  'iway-response': documentTarget(
    ['<iway><response><cncresult><result><row><id>7</id><n>Ann</n></row></result></cncresult></response></iway>'],
    [iwayResponseReader.stage()],
  ),
  csv: documentTarget(
    [example('csv-to-810/invoices.csv'), 'sep=;\r\nid;"a ""b""";id\r\n1;"x\r\ny";=2\r\n\r\n-3;Zoë;\r\n\x1a'],
    [csvReader.stage(), csvReader.stage({ delimiter: ',', header: false }), csvReader.stage({ trim: true })],
  ),
  json: documentTarget(
    [
      example('hl7-oru-to-json/expected.json'),
      example('ebcdic-to-jsonl/expected.jsonl'),
      String.raw`{"a b":[[1,-2.5e3],[],{}],"@id":"\ud83d\ude00\né","n":null,"t":{"@x":true,"#text":"y"}}`,
    ],
    [jsonReader.stage(), jsonReader.stage({ lines: true })],
  ),
  acknowledgement: documentTarget(
    formats.edi.samples,
    [ediAckReader.stage({ dictionary: ediDictionary, now: new Date(0) })],
    [ediWriter.stage()],
    // An acknowledgement is made, not read, so a writer's error has no line to point to.
    [],
  ),
  ...(await formatTargets('edi', formats.edi, withAndWithout(ediDictionary))),
  ...(await formatTargets('swift', formats.swift, withAndWithout(await dictionaryOf('builtin', 'swift')))),
  ...(await formatTargets(
    'idoc',
    formats.idoc,
    withAndWithout(await dictionaryOf(example('850-to-idoc/orders05.txt'))),
    [{}, { unknownSegments: 'keep' }],
  )),
  ...(await formatTargets('ach', { ...formats.fixedwidth, samples: [ach] }, [
    { dictionary: await dictionaryOf(example('nacha-ach/nacha.xml')) },
  ])),
  ...(await formatTargets('ebcdic', { ...formats.fixedwidth, samples: [ebcdic] }, [
    { dictionary: await dictionaryOf(example('ebcdic-to-jsonl/accounts.cpy')), encoding: 'cp037' },
  ])),
};
