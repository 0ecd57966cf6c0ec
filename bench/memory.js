// Peak memory and time of the command line, at one size and at ten times that.
import { rmSync } from 'node:fs';
import { inputFile } from './inputs.js';
import { example, measureInTurns, median, printHeader, printRow, template, transloom } from './measure.js';

const run = (path) => (file) => transloom('run', path, file);
const convert =
  (...args) =>
  (file) =>
    transloom('convert', file, '--to', 'xml', ...args);

/** A job with `records` is sized by those, not in megabytes. */
const JOBS = [
  { name: 'X12 850 to XML', input: 'orders.x12', command: run(example('850-to-xml')) },
  { name: 'One 850 of a million lines', input: 'one-order.x12', records: 1e6, command: run(example('850-to-xml')) },
  { name: 'One 837 of 100,000 claims', input: 'claims.x12', records: 1e5, command: run(template('claims.gxp')) },
  { name: 'XML to XML', input: 'orders.xml', command: run(template('xml-to-xml.gxp')) },
  { name: 'CSV to CSV', input: 'sales.csv', command: run(template('csv-to-csv.gxp')) },
  { name: 'JSON to JSON', input: 'sales.json', command: run(template('json-to-json.gxp')) },
  { name: 'EDIFACT, converted', input: 'orders.edifact', command: convert() },
  { name: 'MT940, converted', input: 'statements.sta', command: convert() },
  { name: 'IDoc, converted', input: 'orders.idoc', command: convert() },
  {
    name: 'Fixed width, converted',
    input: 'sales.txt',
    command: convert('--from', 'fixedwidth', '--dictionary', template('sales-layout.xml')),
  },
  { name: 'Waiting: a total before its rows', input: 'sales.csv', command: run(template('total-first.gxp')) },
  { name: 'Waiting: sort', input: 'sales.csv', command: run(template('sort.gxp')) },
  { name: 'Waiting: unique, on every row', input: 'sales.csv', command: run(template('unique.gxp')) },
  { name: 'Waiting: Agg, 100,000 groups', input: 'sales.csv', command: run(template('merge.gxp')) },
  { name: 'Waiting: four sorted groups of rows', input: 'sales.csv', command: run(template('report.gxp')) },
  { name: "Waiting: a region's total in each row", input: 'sales.csv', command: run(template('share.gxp')) },
  { name: 'Waiting: a join', input: 'catalogue.xml', command: run(template('join.gxp')) },
  { name: 'Service lines at any depth', input: 'claims.x12', command: run(template('any-depth.gxp')) },
  { name: 'A fragment that uses itself', input: 'parts.xml', command: run(template('fragment.gxp')) },
  {
    name: 'Waiting: a join with a second file',
    input: 'catalogue.xml',
    command: (file) => transloom('run', template('side-input.gxp'), file, '--with', `products=${file}`),
  },
  { name: 'Waiting: a choice by constants', input: 'catalogue.xml', command: run(template('fixed-choice.gxp')) },
  { name: 'Waiting: a second pass after a sort', input: 'sales.csv', command: run(template('rank.gxp')) },
  { name: 'Waiting: a grand total in Agg', input: 'sales.csv', command: run(template('grand-total.gxp')) },
  {
    name: 'Waiting: the list of unread values',
    input: 'sales.csv',
    command: (file) => transloom('run', template('csv-to-csv.gxp'), file, '--unread'),
  },
];

export async function measureMemory({ megabytes, threads, isChosen }) {
  printHeader(
    'Job',
    `Peak MiB at ${megabytes} MB`,
    `At ${10 * megabytes} MB`,
    'Seconds',
    'Seconds, larger',
    'Time grows',
  );
  const jobs = JOBS.filter(({ name }) => isChosen(name));
  for (const [index, { name, input, records, command }] of jobs.entries()) {
    const sizes = records ? [{ records: records / 10 }, { records }] : [{ megabytes }, { megabytes: 10 * megabytes }];
    const files = sizes.map((size) => inputFile(input, size));
    const [short, long] = files.map((file) => [...command(file), '--threads', threads]);
    const { longRun: large, shortRuns } = await measureInTurns(long, short);
    const small = {
      // The long run sums fast and slow minutes, so the mean is what compares with it.
      seconds: shortRuns.reduce((sum, { seconds }) => sum + seconds, 0) / shortRuns.length,
      mebibytes: median(shortRuns.map(({ mebibytes }) => mebibytes)),
    };
    const growth = (large.seconds / small.seconds).toFixed(1);
    printRow(name, small.mebibytes, large.mebibytes, small.seconds.toFixed(1), large.seconds.toFixed(1), growth);
    if (jobs[index + 1]?.input !== input) rmSync(files[1]);
  }
}
