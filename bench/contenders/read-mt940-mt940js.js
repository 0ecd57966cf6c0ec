import { readFileSync } from 'node:fs';
import mt940js from 'mt940js';
import { cents, file } from './shared.js';

const entries = new mt940js.Parser().parse(readFileSync(file, 'utf8')).flatMap(({ transactions }) => transactions);
console.log(
  entries.length,
  entries.reduce((total, { amount }) => total + cents(1, amount), 0),
);
