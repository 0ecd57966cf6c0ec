// Quantity and price are the last two columns, and nothing before the region is quoted.
import { print, wholeRecords } from './shared.js';

for await (const text of wholeRecords('\n')) {
  let csv = '';
  for (const line of text.split('\n')) {
    const values = line.split(',');
    if (values[0] === 'id') csv += `${line},amount\n`;
    else if (line !== '' && values[2] !== 'west') csv += `${line},${(values.at(-2) * values.at(-1)).toFixed(2)}\n`;
  }
  await print(csv);
}
