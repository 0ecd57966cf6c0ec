// Runs Transloom and each peer in turn on the same input, checks that their outputs are equal, and compares medians.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { EVERYDAY_JOBS } from './everyday.js';
import { inputFile } from './inputs.js';
import { example, measure, median, outputFile, printHeader, printRow, script, template, transloom } from './measure.js';
import { measureStandard } from './standard-start-up.js';

const SAXON = ['java', '-cp', '/usr/share/java/Saxon-HE.jar', 'net.sf.saxon.Transform'];
const MILLER = [
  'mlr',
  '--csv',
  'filter',
  '$region != "west"',
  'then',
  'put',
  '$amount = fmtnum($qty * $price, "%.2f")',
];

/** `peers` maps a name to its command. One that is too slow for the full size has a smaller one. */
const JOBS = [
  ...EVERYDAY_JOBS,
  {
    name: 'Read X12',
    input: 'orders.x12',
    ours: (file) => script('read-edi-transloom', file),
    peers: {
      'node-x12': (file) => script('read-x12-node-x12', file),
      'x12-parser': (file) => script('read-x12-x12-parser', file),
      'by hand': (file) => script('read-edi-by-hand', file, '*:~'),
    },
  },
  {
    name: 'Named records of X12',
    input: 'orders.x12',
    ours: (file) => script('records-named', file),
    peers: { 'plain records': (file) => script('records-plain', file) },
  },
  {
    name: 'Read EDIFACT',
    input: 'orders.edifact',
    ours: (file) => script('read-edi-transloom', file),
    peers: {
      edifact: (file) => script('read-edifact-edifact', file),
      'by hand': (file) => script('read-edi-by-hand', file, "+:'"),
    },
  },
  {
    name: 'Read MT940',
    input: 'statements.sta',
    ours: (file) => script('read-mt940-transloom', file),
    peers: {
      mt940js: (file) => script('read-mt940-mt940js', file),
      'by hand': (file) => script('read-mt940-by-hand', file),
    },
  },
  {
    name: 'X12 to XML',
    input: 'orders.x12',
    ours: (file) => transloom('run', example('850-to-xml'), file),
    peers: {
      'node-x12 + xmlbuilder2': Object.assign((file) => script('x12-to-xml-libraries', file), { megabytes: 5 }),
      'by hand': (file) => script('x12-to-xml-by-hand', file),
    },
  },
  {
    name: 'XML to XML',
    input: 'orders.xml',
    ours: (file) => transloom('run', template('xml-to-xml.gxp'), file),
    peers: {
      xsltproc: (file) => ['xsltproc', template('xml-to-xml.xsl'), file],
      'Saxon-HE': (file) => [...SAXON, `-xsl:${template('xml-to-xml.xsl')}`, `-s:${file}`],
      'by hand': (file) => script('xml-to-xml-by-hand', file),
    },
  },
  {
    name: 'CSV to CSV',
    input: 'sales.csv',
    ours: (file) => transloom('run', template('csv-to-csv.gxp'), file),
    peers: {
      Miller: (file) => [...MILLER, file],
      'csv-parse + csv-stringify': (file) => script('csv-to-csv-libraries', file),
      'by hand': (file) => script('csv-to-csv-by-hand', file),
    },
  },
  {
    name: 'JSON to JSON',
    input: 'sales.json',
    ours: (file) => transloom('run', template('json-to-json.gxp'), file),
    peers: {
      JSONata: (file) => script('json-to-json-jsonata', file),
      'by hand': (file) => script('json-to-json-by-hand', file),
    },
  },
];

/** Apart from the XML declaration and the white space around the document. */
function digestOfOutput() {
  const text = readFileSync(outputFile, 'latin1').replace(/^<\?xml.*?\?>/, '');
  return createHash('sha256').update(text.trim()).digest('hex');
}

/** Runs commands in turn, `runs` times over. */
function race(commands, runs) {
  const samples = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  let agreed;
  for (let run = 0; run < runs; run++) {
    for (const [name, command] of Object.entries(commands)) {
      samples[name].push(measure(command));
      const digest = digestOfOutput();
      if (digest !== (agreed ??= digest)) throw new Error(`The output of ${name} differs: see ${outputFile}`);
    }
  }
  return samples;
}

const ratiosOf = (samples, ours) => samples.map(({ seconds }, run) => seconds / ours[run].seconds);

function compare(job, peers, megabytes, runs) {
  const file = inputFile(job.input, { megabytes });
  const commands = Object.fromEntries(
    [['Transloom', job.ours], ...peers].map(([name, command]) => [name, command(file)]),
  );
  const samples = race(commands, runs);
  return Object.entries(samples).map(([name, each]) => ({
    job: job.name,
    name,
    megabytes,
    speed: statSync(file).size / 1e6 / median(each.map(({ seconds }) => seconds)),
    ratios: ratiosOf(each, samples.Transloom),
    mebibytes: Math.max(...each.map(({ mebibytes }) => mebibytes)),
  }));
}

export function measureSpeed({ megabytes, runs, isChosen }) {
  const results = [];
  printHeader('Job', 'Contender', 'MB/s', 'Transloom is as fast, times', 'Least to most', 'Peak MiB');
  for (const job of JOBS.filter(({ name }) => isChosen(name))) {
    const peers = Object.entries(job.peers);
    const rows = [
      ...compare(
        job,
        peers.filter(([, command]) => !command.megabytes),
        megabytes,
        runs,
      ),
      ...peers
        .filter(([, command]) => command.megabytes)
        .map((peer) => compare(job, [peer], peer[1].megabytes, runs)[1]),
    ];
    for (const [index, row] of rows.entries()) {
      const name = row.megabytes === megabytes ? row.name : `${row.name} (on ${row.megabytes} MB)`;
      printRow(
        index === 0 ? job.name : '',
        name,
        row.speed.toFixed(1),
        index === 0 ? '' : median(row.ratios).toFixed(2),
        index === 0 ? '' : `${Math.min(...row.ratios).toFixed(2)} to ${Math.max(...row.ratios).toFixed(2)}`,
        row.mebibytes,
      );
    }
    results.push(...rows);
  }
  return results;
}

const START_UP_RUNS = 21;

export function measureStartUp() {
  const commands = [
    transloom('run', example('850-to-xml'), inputFile('orders.x12', { records: 1 })),
    [process.execPath, '-e', '0'],
  ];
  const pairs = Array.from({ length: START_UP_RUNS }, () => commands.map((command) => measure(command).seconds));
  const milliseconds = (index) => Math.round(1000 * median(pairs.map((pair) => pair[index])));
  const ratio = median(pairs.map(([ours, bare]) => ours / bare)).toFixed(1);
  console.log(
    `\nA template on a 1 KB file takes ${milliseconds(0)} ms, ${ratio} times the ${milliseconds(1)} ms of \`node -e 0\`.`,
  );
  measureStandard(START_UP_RUNS);
}
