import { readFileSync } from 'node:fs';
import { file, print } from './shared.js';

const rows = JSON.parse(readFileSync(file, 'utf8'))
  .sales.filter(({ region }) => region === 'north')
  .map(({ id, customer, qty }) => ({ key: id, buyer: customer.toUpperCase(), units: qty * 12 }));
await print(JSON.stringify({ rows }));
