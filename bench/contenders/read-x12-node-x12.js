import { createReadStream } from 'node:fs';
import x12 from 'node-x12';
import { file, isCounted, tally } from './shared.js';

// Its stream loses or invents segments when a chunk ends on or just after a terminator, so no chunk does here.
async function* safeChunks(source) {
  let rest = Buffer.alloc(0);
  for await (const chunk of source) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = bytes.lastIndexOf('*') + 1;
    rest = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  yield rest;
}

createReadStream(file)
  .compose(safeChunks)
  .pipe(new x12.X12Parser())
  .on('data', ({ tag, elements }) => {
    if (isCounted(tag)) for (const { value } of elements) tally.add(value);
  })
  .on('end', tally.print);
