import { createReadStream } from 'node:fs';
import { createEdiReader } from '@transloom/reader-edi';
import { file, isCounted, tally } from './shared.js';

function touch(node) {
  if (node.children) for (const child of node.children) touch(child);
  else tally.add(node.text ?? '');
}

createReadStream(file)
  .pipe(createEdiReader())
  .on('data', (events) => {
    for (const event of events) if (event.type === 'node' && isCounted(event.node.name)) touch(event.node);
  })
  .on('end', tally.print);
