import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { root } from '../../scripts/workspace.js';
import { formats } from './documents.js';
import { mutate } from './mutate.js';
import { attempt, example, filesIn, load, seed } from './product.js';

const { runStages } = await load('stream-core');
const { dictionaryStructure, exportXsd, inferDictionary, loadDictionary, saveDictionary } = await load('dictionary-io');
const { Ebix } = await load('ebix-archive');
const { unzipSync, zipSync } = createRequire(join(root, 'packages/ebix-archive/'))('fflate');

/** Some mistakes are about a file as a whole. */
const IN_A_FILE = ['line', 'file'];
const quiet = { onWarning() {}, onFault() {} };

const frozen = filesIn('packages/dictionary-io/test/fixtures/frozen', /\.xml$/);
const neighbours = new Map(
  [...frozen, ...filesIn('test/fuzz/seeds', /./)].map((file) => [basename(file), readFileSync(file)]),
);
const resolver = {
  read: (file) => (neighbours.has(file) ? { file, bytes: neighbours.get(file) } : undefined),
};

/** A dictionary that loads must also save, load again, export, and drive its reader and writer. */
async function tryDictionary(input, random, options) {
  const loading = { file: 'fuzzed', resolver, onWarning() {} };
  const { value: dictionary } = await attempt(() => loadDictionary(input, { ...loading, ...options }), IN_A_FILE);
  if (!dictionary) return false;
  const { value: saved } = await attempt(() => saveDictionary(dictionary), []);
  if (saved) await loadDictionary(Buffer.from(saved), loading);
  await attempt(() => dictionaryStructure(dictionary), []);
  await attempt(() => exportXsd(dictionary), []);
  const format = formats[dictionary.format];
  if (!format) return true;
  const use = { dictionary, ...(dictionary.format !== 'fixedwidth' && { validate: true }) };
  const stages = () => ({ reader: format.reader.stage(use), writer: format.writer.stage(use) });
  await attempt(() => runStages(stages(), [random.pick(format.samples)], quiet), []);
  return true;
}

const dictionaryTarget = (...seeds) => ({ seeds, run: tryDictionary });

/** Mutates a file that the dictionary `main` reads beside itself. */
const neighbourTarget = (main, name) => ({
  seeds: [seed(name)],
  run: (bytes, random) =>
    tryDictionary(seed(main), random, {
      resolver: { read: (file) => (file === name ? { file, bytes } : resolver.read(file)) },
    }),
});

async function tryArchive(bytes) {
  const { value: ebix } = await attempt(() => Ebix.fromBytes(bytes, { file: 'fuzzed.ebx' }), IN_A_FILE);
  if (ebix) await Ebix.fromBytes(await ebix.toBytes());
  return ebix !== undefined;
}

const archive = readFileSync(join(root, 'packages/ebix-archive/test/fixtures/frozen/version-1.ebx'));
const archived = unzipSync(archive);

export const dictionaryTargets = {
  dictionary: dictionaryTarget(...frozen.map((file) => readFileSync(file))),
  'fixed-width-layout': dictionaryTarget(example('nacha-ach/nacha.xml'), seed('cdf.xml')),
  copybook: dictionaryTarget(example('ebcdic-to-jsonl/accounts.cpy'), seed('policy.cpy')),
  we60: dictionaryTarget(example('850-to-idoc/orders05.txt')),
  xsd: dictionaryTarget(seed('catalogue.xsd')),
  'xsd-import': neighbourTarget('catalogue.xsd', 'units.xsd'),
  dtd: dictionaryTarget(seed('catalogue.dtd')),
  'xml-sample': {
    seeds: [example('sales-summary/sales.xml'), seed('catalogue.xml')],
    run: (input, random) => tryDictionary(input, random, { format: 'xml' }),
  },
  'edi-sample': {
    seeds: formats.edi.samples,
    async run(input, random) {
      const { value } = await attempt(() => inferDictionary([input], { file: 'fuzzed' }), IN_A_FILE);
      const saved = value && (await attempt(() => saveDictionary(value), [])).value;
      return saved !== undefined && tryDictionary(Buffer.from(saved), random);
    },
  },
  pyx12: dictionaryTarget(seed('pyx12.xml')),
  'pyx12-elements': neighbourTarget('pyx12.xml', 'dataele.xml'),
  staedi: dictionaryTarget(seed('staedi.xml')),
  pydifact: dictionaryTarget(seed('pydifact.xml')),
  'pydifact-segments': neighbourTarget('pydifact.xml', 'segments.xml'),
  ebix: { seeds: [archive], run: tryArchive },
  // A change to the zip's bytes seldom gets past its checksums.
  'ebix-index': {
    seeds: [archived['ebix.xml']],
    run(index, random) {
      const stray = random.below(10) === 0 && { [`x${mutate('a/b.xml', random)}`]: index };
      return tryArchive(zipSync({ ...archived, ...stray, 'ebix.xml': index }));
    },
  },
};
