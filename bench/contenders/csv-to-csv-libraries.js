import { createReadStream } from 'node:fs';
import { Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { stringify } from 'csv-stringify';
import { file } from './shared.js';

const compute = new Transform({
  objectMode: true,
  transform: (row, _, done) =>
    done(null, row.region === 'west' ? undefined : { ...row, amount: (row.qty * row.price).toFixed(2) }),
});
await pipeline(createReadStream(file), parse({ columns: true }), compute, stringify({ header: true }), process.stdout);
