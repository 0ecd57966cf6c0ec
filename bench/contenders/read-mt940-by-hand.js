// Finds the amounts, and nothing else.
import { cents, wholeRecords } from './shared.js';

let [entries, total] = [0, 0];
for await (const text of wholeRecords('\n')) {
  for (const [, mark, whole, fraction] of text.matchAll(/^:61:\d{10}([CD])(\d+),(\d*)/gm)) {
    entries++;
    total += cents(mark === 'C' ? 1 : -1, `${whole}.${fraction}`);
  }
}
console.log(entries, total);
