import { limitError, type Limits, type Location, quote } from '@transloom/stream-core';
import { errors } from './errors.js';

/** A keyword and the rest of its line. */
export interface Entry {
  keyword: string;
  value: string;
  location: Location;
}

/** What stands from a `BEGIN_X` to its `END_X`. Its keyword is `X`. */
export interface Block extends Entry {
  entries: Entry[];
  blocks: Block[];
}

const BRACKET =
  /^(BEGIN|END)_(RECORD_SECTION|(?:CONTROL|DATA|STATUS)_RECORD|SEGMENT_SECTION|IDOC|GROUP|SEGMENT|FIELDS)$/;

/** The error for a file that breaks the grammar. */
export function malformed(reason: string, location: Location): Error {
  return errors.error('WE60_MALFORMED', reason, location);
}

/** Nests the lines of a definition file. Only the first word of a line is a keyword. */
export function parseBlocks(text: string, file: string | undefined, limits: Limits): Block {
  const root: Block = { keyword: '', value: '', location: { file, line: 1, column: 1 }, entries: [], blocks: [] };
  const open = [root];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [start = '', keyword] = /^\s*(\S+)/.exec(line) ?? [];
    if (keyword === undefined) continue;
    const location = { file, line: index + 1, column: start.length - keyword.length + 1 };
    const value = line.slice(start.length).trim();
    const parent = open.at(-1) ?? root;
    const [, side, name = ''] = BRACKET.exec(keyword) ?? [];
    if (side === undefined) parent.entries.push({ keyword, value, location });
    else if (side === 'BEGIN') {
      const block = { keyword: name, value, location, entries: [], blocks: [] };
      if (open.push(block) > limits.depth) throw limitError(limits, 'depth', 'This definition', location);
      parent.blocks.push(block);
    } else if (name === parent.keyword) open.pop();
    else {
      const expected =
        parent === root ? `BEGIN_${name} first` : `END_${parent.keyword} for line ${parent.location.line ?? 1}`;
      throw malformed(`Expected ${expected}, found ${quote(keyword)}.`, location);
    }
  }
  const unclosed = open.at(-1) ?? root;
  if (unclosed === root) return root;
  throw malformed(`The file ends before END_${unclosed.keyword}. It is cut short: export it again.`, unclosed.location);
}

/** The blocks of one kind directly inside a block. */
export function blocksOf(block: Block | undefined, keyword: string): Block[] {
  return block?.blocks.filter((each) => each.keyword === keyword) ?? [];
}

/** The value of a keyword, unless it is absent or blank. */
export function valueOf(entries: readonly Entry[], keyword: string): string | undefined {
  return entries.find((entry) => entry.keyword === keyword)?.value || undefined;
}

/** The number after the first of some keywords that is there. */
export function numberOf(entries: readonly Entry[], ...keywords: string[]): number | undefined {
  const [entry] = keywords.flatMap((wanted) => entries.find(({ keyword }) => keyword === wanted) ?? []);
  if (!entry) return undefined;
  if (/^\d{1,15}$/.test(entry.value)) return Number(entry.value);
  throw malformed(`Expected a number after ${entry.keyword}, found ${quote(entry.value)}.`, entry.location);
}
