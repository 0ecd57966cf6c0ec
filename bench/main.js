// npm run bench -- [speed] [start-up] [validation] [rejects] [memory] [server] [--only PATTERN] [--megabytes 50] [--runs 5] [--threads 1] [--chart FILE]
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';
import { measureMemory } from './memory.js';
import { measureRejects } from './rejects.js';
import { measureSpeed, measureStartUp } from './speed.js';
import { measureValidation } from './validation.js';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: text(''), megabytes: text('50'), runs: text('5'), threads: text('1'), chart: text('') },
});
const parts = positionals.length > 0 ? positionals : ['speed', 'start-up'];
const options = {
  megabytes: Number(values.megabytes),
  runs: Number(values.runs),
  threads: values.threads,
  isChosen: (name) => new RegExp(values.only, 'i').test(name),
};

console.log(
  `Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`,
);
if (parts.includes('speed')) {
  const results = measureSpeed(options);
  if (values.chart) writeFileSync(values.chart, drawChart(results));
}
if (parts.includes('start-up')) measureStartUp();
if (parts.includes('validation')) measureValidation(options);
if (parts.includes('rejects')) measureRejects(options);
if (parts.includes('memory')) await measureMemory(options);
if (parts.includes('server')) await import('./server.js');
