import { once } from 'node:events';
import { createReadStream } from 'node:fs';

export const [file, argument] = process.argv.slice(2);

/** The input's text, in pieces that end with `terminator`. */
export async function* wholeRecords(terminator) {
  let rest = '';
  for await (const chunk of createReadStream(file, 'utf8')) {
    const text = rest + chunk;
    const end = text.lastIndexOf(terminator) + 1;
    rest = text.slice(end);
    yield text.slice(0, end);
  }
}

export async function print(text) {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Readers differ in what they make of the ISA's padding, and node-x12's stream loses the last segment. */
export const isCounted = (tag) => tag !== 'ISA' && tag !== 'IEA';

/** Counts the values that are not empty, and their characters. */
export const tally = {
  values: 0,
  characters: 0,
  add(value) {
    if (value === '') return;
    tally.values++;
    tally.characters += value.length;
  },
  print: () => console.log(tally.values, tally.characters),
};

export const escapeXml = (text) =>
  /[&<>]/.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;') : text;

/** A whole quantity times a price with two decimals, in cents. */
export const cents = (quantity, price) => Math.round(quantity * price * 100);
