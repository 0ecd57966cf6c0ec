import { readFile } from 'node:fs/promises';
import { defineFunction } from '@transloom/functions-std';

export const gtin = defineFunction({
  name: 'GTIN',
  description: 'Appends the GS1 check digit to an item number.',
  parameters: [{ name: 'digits' }],
  pure: true,
  evaluate([digits]) {
    if (!/^\d+$/.test(digits)) throw new Error(`Expected digits, found "${digits}".`);
    const sum = [...digits].reverse().reduce((total, digit, index) => total + Number(digit) * (index % 2 ? 1 : 3), 0);
    return digits + ((10 - (sum % 10)) % 10);
  },
});

export const depot = defineFunction({
  name: 'DEPOT',
  description: "A depot's town. The list is read once for each run.",
  parameters: [{ name: 'code' }],
  async evaluate([code], { shared }) {
    if (!shared.has('depots')) {
      shared.set('depots', new Map(JSON.parse(await readFile(new URL('depots.json', import.meta.url), 'utf8'))));
    }
    return shared.get('depots').get(code) ?? 'unknown';
  },
});
