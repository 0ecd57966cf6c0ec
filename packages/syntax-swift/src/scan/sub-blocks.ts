import { limitError, type Limits } from '@transloom/stream-core';
import type { Place } from './handler.js';

const SUB_BLOCK_START = /\s*\{(\w{1,8}):/y;

/** Takes `{108:REF}{119:STP}` apart. `rest` is what follows the last whole sub-block. */
export function splitSubBlocks(
  content: string,
  limits: Limits,
  place: Place,
): { parts: { tag: string; value: string }[]; rest: string } {
  const parts: { tag: string; value: string }[] = [];
  let done = 0;
  for (;;) {
    SUB_BLOCK_START.lastIndex = done;
    const tag = SUB_BLOCK_START.exec(content)?.[1];
    if (tag === undefined) break;
    const start = SUB_BLOCK_START.lastIndex;
    let end = start;
    for (let depth = 1; end < content.length; end++) {
      if (content[end] === '{') depth++;
      else if (content[end] === '}' && --depth === 0) break;
    }
    if (end === content.length) break;
    if (parts.length === limits.fields) throw limitError(limits, 'fields', 'This block', place);
    parts.push({ tag, value: content.slice(start, end) });
    done = end + 1;
  }
  return { parts, rest: content.slice(done) };
}
