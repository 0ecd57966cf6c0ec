import { createReadStream } from 'node:fs';
import { createEdiReader } from '@transloom/reader-edi';
import { file, isCounted, tally } from './shared.js';

function touch(node) {
  if (node.children) for (const child of node.children) touch(child);
  else tally.add(node.text ?? '');
}

for await (const events of createReadStream(file).pipe(createEdiReader())) {
  for (const event of events) if (event.type === 'node' && isCounted(event.node.name)) touch(event.node);
}
tally.print();
