import { createReadStream } from 'node:fs';
import { X12parser } from 'x12-parser';
import { file, isCounted, tally } from './shared.js';

createReadStream(file)
  .pipe(new X12parser())
  .on('data', (segment) => {
    if (isCounted(segment.name)) for (const key in segment) if (key !== 'name') tally.add(segment[key]);
  })
  .on('end', tally.print);
