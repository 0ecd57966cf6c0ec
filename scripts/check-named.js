// Sends every file of the corpus through the named form and back: as objects, as JSON and as JSON Lines. What is then
// written must be, byte for byte, what its own tree gives. Usage: node scripts/check-named.js [PART OF A FILE NAME]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadDictionary } from '../packages/dictionary-io/dist/index.js';
import { formats } from '../packages/format-registry/dist/index.js';
import { fromNamed, toNamed } from '../packages/named/dist/index.js';
import { namedJsonToTree, treeToNamedJson } from '../packages/named/dist/internal.js';
import { eventsToTree, runStagesSync, textOf } from '../packages/stream-core/dist/index.js';
import { root } from './workspace.js';

const corpus = join(root, '../shared/corpus');
const quiet = { onWarning: () => undefined };
const inCorpus = (path) => join(corpus, path);

/** A folder, the files in it, their format, a dictionary, and the options of the reader and the writer. */
const CASES = [
  ...['standard', 'builtin'].flatMap((name) => ['x12', 'edifact', 'hl7'].map((format) => [format, /./, format, name])),
  ['x12', /^835/, 'x12', inCorpus('dictionaries/pyx12/835.5010.X221.A1.xml')],
  ['x12', /^837p/, 'x12', inCorpus('dictionaries/pyx12/837.5010.X222.A1.xml')],
  ['edifact', /./, 'edifact', inCorpus('dictionaries/untdid/d96a.zip')],
  ['swift', /./, 'swift', 'builtin'],
  ['idoc', /\.idoc$/, 'idoc', join(root, 'examples/850-to-idoc/orders05.txt')],
  ['xml', /^pain.*xml$/, 'xml', inCorpus('xml/pain.001.001.03.xsd')],
  ['xml', /^camt053-v2/, 'xml', inCorpus('xml/camt.053.001.02.xsd')],
  ['xml', /^camt053-v8/, 'xml', inCorpus('xml/camt.053.001.08.xsd')],
  ['fixedwidth', /\.ach$/, 'fixedwidth', join(root, 'examples/nacha-ach/nacha.xml')],
  ...['client', 'tran', 'zoned'].map((name) => {
    const copybook = inCorpus(`fixedwidth/ebcdic-${name}.copybook`);
    return ['fixedwidth', new RegExp(`${name}.dat`), 'fixedwidth', copybook, { encoding: 'cp037' }];
  }),
];

const json = { reader: await formats.reader('json'), writer: await formats.writer('json') };

/** Each way from a tree through the named form to a tree again. */
function roundTrips(dictionary) {
  const objects = (tree) => fromNamed(toNamed(tree, { dictionary, ...quiet }), { dictionary });
  const throughJson = (lines) => (node) => {
    const named = treeToNamedJson(json.writer.stage({ lines }), dictionary, { lines });
    const { bytes } = runStagesSync({ writer: named }, [[{ type: 'node', node }]], quiet);
    const back = { reader: json.reader.stage({ lines }), processors: [namedJsonToTree(dictionary)] };
    return eventsToTree(runStagesSync(back, [bytes], quiet).events);
  };
  return { objects, JSON: throughJson(false), 'JSON Lines': throughJson(true) };
}

/**
 * The names and values of a tree. It stands in for the XML writer, whose prefixes may differ, and for the IDoc writer,
 * which needs the file's own definition.
 */
function outline(node) {
  const { name, namespace = '', attributes = [], children = [] } = node;
  const text = textOf(node).trim();
  const marks = attributes.filter((each) => !['BEGIN', 'SEGMENT'].includes(each.name));
  const own = JSON.stringify([
    namespace,
    name,
    text,
    marks.map((each) => [each.namespace, each.name, each.value]).sort(),
  ]);
  return `${own}(${children
    .filter(({ kind }) => !kind)
    .map(outline)
    .join('\n')})`;
}

function difference(expected, found) {
  const at = [...expected].findIndex((byte, index) => byte !== found[index]);
  const around = (bytes) => JSON.stringify(bytes.latin1Slice(Math.max(0, at - 30), Math.min(bytes.length, at + 30)));
  return expected.equals(found) ? undefined : `expected ${around(expected)}, found ${around(found)}`;
}

const counts = { passed: 0, failed: 0, refused: 0 };
for (const [folder, pattern, name, source, own] of CASES) {
  const format = formats.get(name);
  const dictionary = await loadDictionary(source, { format: format.dictionary, ...quiet });
  const [reader, writer] = [await formats.reader(name), await formats.writer(name)];
  const options = { ...(name !== 'xml' && { dictionary }), ...own, ...quiet };
  const write = (tree) => (['xml', 'idoc'].includes(name) ? Buffer.from(outline(tree)) : writer.write(tree, options));
  for (const file of readdirSync(inCorpus(folder))) {
    if (!pattern.test(file) || !file.includes(process.argv[2] ?? '')) continue;
    let tree, expected;
    try {
      tree = reader.read(readFileSync(inCorpus(`${folder}/${file}`)), options);
      expected = write(tree);
    } catch (error) {
      console.log(`refused without the named form: ${folder}/${file}: ${error.code}`);
      counts.refused++;
      continue;
    }
    for (const [way, trip] of Object.entries(roundTrips(dictionary))) {
      let problem;
      try {
        problem = difference(expected, write(trip(tree)));
      } catch (error) {
        problem = error.message;
      }
      if (problem) console.log(`FAILED ${folder}/${file} with ${source} as ${way}: ${problem}`);
      counts[problem ? 'failed' : 'passed']++;
    }
  }
}
console.log(`${counts.passed} round trips passed and ${counts.failed} failed. ${counts.refused} inputs were refused.`);
process.exitCode = counts.failed > 0 || counts.passed === 0 ? 1 : 0;
