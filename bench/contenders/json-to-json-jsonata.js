import { readFileSync } from 'node:fs';
import jsonata from 'jsonata';
import { file, print } from './shared.js';

const expression = jsonata(
  '{ "rows": [sales[region = "north"].{ "key": id, "buyer": $uppercase(customer), "units": qty * 12 }] }',
);
await print(JSON.stringify(await expression.evaluate(JSON.parse(readFileSync(file, 'utf8')))));
