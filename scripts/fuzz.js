// Fuzzes the built packages: node scripts/fuzz.js [--seconds 60] [--seed N] [--only REGEXP] [--round N]
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fuzz } from '../test/fuzz/fuzz.js';

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '60' },
    seed: { type: 'string', default: String(Date.now()) },
    only: { type: 'string' },
    round: { type: 'string' },
  },
});
const { seed, only } = values;
const kinds = new Set();
let folder;

function onFinding({ name, round, input, fault }) {
  const kind = `${name} ${fault.split('\n')[0].replace(/".*"|\d+/g, '')}`;
  if (kinds.has(kind)) return;
  kinds.add(kind);
  folder ??= mkdtempSync(join(tmpdir(), 'transloom-fuzz-'));
  const file = join(folder, `${name}-${round}`);
  writeFileSync(file, input);
  console.log(`${file}: --seed ${seed} --only '^${name}$' --round ${round}\n${fault}\n`);
}

const extent = values.round ? { from: Number(values.round), rounds: 1 } : { seconds: Number(values.seconds) };
const counts = await fuzz({ seed, only, onFinding, ...extent });
console.table(counts);
const cases = Object.values(counts).reduce((sum, count) => sum + count.cases, 0);
console.log(`Seed ${seed}: ${cases} cases, ${kinds.size} kinds of finding.`);
process.exitCode = kinds.size > 0 ? 1 : 0;
