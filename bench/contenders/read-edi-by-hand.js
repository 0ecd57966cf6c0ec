// A bare tokenizer: no release character, no envelopes, no places.
import { argument, tally, wholeRecords } from './shared.js';

const [element, component, terminator] = [...argument].map((character) => character.charCodeAt(0));
for await (const text of wholeRecords('\n')) {
  let start = text.startsWith('ISA') ? 106 : text.startsWith('UNA') ? 9 : 0;
  let isTag = true;
  const end = text.endsWith('000000001~\n') ? text.lastIndexOf('\nIEA') : -1;
  for (let at = start; at < (end < 0 ? text.length : end); at++) {
    const code = text.charCodeAt(at);
    if (code !== element && code !== component && code !== terminator) continue;
    if (!isTag) tally.add(text.slice(start, at));
    isTag = code === terminator;
    start = at + 1;
  }
}
tally.print();
