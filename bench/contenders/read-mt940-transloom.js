import { createReadStream } from 'node:fs';
import { createSwiftReader } from '@transloom/reader-swift';
import { cents, file } from './shared.js';

let [entries, total] = [0, 0];
function touch(node) {
  if (node.name === 'F61') {
    entries++;
    total += cents(1, node.children.find(({ name }) => name === 'SignedAmount').text);
  } else node.children?.forEach(touch);
}

for await (const events of createReadStream(file).pipe(createSwiftReader())) {
  for (const event of events) if (event.type === 'node') touch(event.node);
}
console.log(entries, total);
