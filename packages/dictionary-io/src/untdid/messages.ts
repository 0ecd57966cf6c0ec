import type { EdiLoop, EdiNode } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { joined, sentenceCase } from './entries.js';
import type { TextFile } from './unpack.js';

/** A message as its file gives it. Its segments have no elements yet. */
export interface PrintedMessage {
  id: string;
  version?: string;
  name?: string;
  children: EdiNode[];
  /** Why the layout cannot be trusted. */
  fault?: string;
  /** A row whose margin disagrees with the corners that end the groups above it. */
  doubt?: string;
}

const TYPE = /^ *Message +Type *: *([A-Z][A-Z\d]{5}) *$/gim;
const FILE_NAME = /(?:^|\/)([A-Z]{6})_([DS])\.(\d\d[A-C])$/i;
const FIRST_ROW = /^[ \d+*#|X]{0,16}U[NI]H +[^\n]{1,80} M +1 *$/m;
const COLUMN_TITLES = /^ *(?:Pos\.? +)?Tag +Name/i;
//                 0120   COM Communication contact            C   9----------++
const SEGMENT = /^ ?\d{0,5}[ +*#|X-]{0,12}?(?<![^ +*#|-])([A-Z][A-Z\d]{2}) +(\S.*)/;
//               0090       ----- Segment group 2  ---------- C   9-----------+|
const GROUP = /^[ \d+*#|X-]{0,40}Segment +group +(\d+)(.*)/i;
const COUNTS = /[ -]([MC]) +(\d+)([ |+-]*)$/;
const NO_TITLE = /UN\/EDIFACT|RECOMMENDATION|UNITED NATIONS|^[ -]*$/i;
const LONGEST_LINE = 200;

/** A row of a segment table. Each group that it is in draws one line down the right margin. */
interface Row {
  node: EdiNode;
  /** The number of groups around it. */
  depth: number;
  /** The number of groups that end with it, if it is a segment. */
  closes: number;
}

function rowOf(line: string, next: string): Row | undefined {
  const group = GROUP.exec(line);
  const [, id = '', rest = ''] = group ?? SEGMENT.exec(line) ?? [];
  const wraps = id !== '' && !COUNTS.test(rest) && !SEGMENT.test(next) && !GROUP.test(next);
  const text = wraps ? `${rest.replace(/[ |]+$/, '')} ${next}` : rest;
  const counts = COUNTS.exec(text);
  if (!counts) return undefined;
  const [, status, max, margin = ''] = counts;
  const shared = {
    usage: status === 'M' ? ('required' as const) : undefined,
    max: Number(max) > 1 ? Number(max) : undefined,
  };
  const node: EdiNode = group
    ? { kind: 'loop', id: `SG${id}`, ...shared, children: [] }
    : { kind: 'segment', id, name: joined([text.slice(0, counts.index)]), ...shared };
  const depth = margin.replace(/[ -]/g, '').length - (group ? 1 : 0);
  return { node: compact(node), depth, closes: margin.replace(/[^+]/g, '').length };
}

function layoutOf(table: string): Pick<PrintedMessage, 'children' | 'fault' | 'doubt'> {
  const children: EdiNode[] = [];
  const open: EdiLoop[] = [];
  const lines = table.split('\n').map((line) => line.slice(0, LONGEST_LINE));
  let doubt: string | undefined;
  let stillOpen = 0;
  for (const [at, line] of lines.entries()) {
    if (COLUMN_TITLES.test(line) || !(SEGMENT.test(line) || GROUP.test(line))) continue;
    const row = rowOf(line, lines[at + 1] ?? '');
    const needsTrigger = open.at(-1)?.children?.length === 0;
    if (!row || row.depth < 0 || row.depth > open.length || (needsTrigger && row.depth < open.length)) {
      return { children, fault: `its row "${joined([line])}" is not understood` };
    }
    const { node, depth, closes } = row;
    if (depth !== stillOpen) doubt ??= joined([line]);
    stillOpen = node.kind === 'loop' ? depth + 1 : depth - closes;
    open.length = depth;
    const parent = open.at(-1);
    (parent?.children ?? children).push(node);
    if (node.kind === 'loop') open.push(node);
    else if (parent && needsTrigger) parent.name = node.name;
    else if (node.id === 'UNT' || node.id === 'UIT') return { children, doubt };
  }
  return { children, fault: 'its segment table has no end' };
}

/** The first paragraph of the cover page that is not the same on all of them. */
function titleOf(cover: string): string | undefined {
  const paragraphs = cover.split(/\n[ -]*\n/).map((each) => each.split('\n').filter((line) => !NO_TITLE.test(line)));
  const lines = paragraphs.find((each) => each.length > 0);
  return lines && sentenceCase(joined(lines.slice(0, 2)));
}

function fieldOf(text: string, label: string): string | undefined {
  return new RegExp(`^ *${label} *: *(\\w+)`, 'im').exec(text.slice(0, 1000))?.[1];
}

/** The messages that a file defines, which for most files is none. */
export function messagesOf({ path, text }: TextFile): PrintedMessage[] {
  const [, fileType, fileVersion = '', fileRelease] = FILE_NAME.exec(path.toUpperCase()) ?? [];
  const heads = [...text.matchAll(TYPE)].map(({ 1: id = '', index }) => ({ id: id.toUpperCase(), index }));
  // A page header may name the type again.
  const starts = heads.filter(({ id }, at) => id !== heads[at - 1]?.id);
  if (starts.length === 0 && fileType !== undefined) starts.push({ id: fileType, index: 0 });
  return starts.flatMap(({ id, index }, at) => {
    const body = text.slice(index, starts[at + 1]?.index);
    const table = body.search(FIRST_ROW);
    // The rules for authors show a cover page too.
    if (table < 0 && fileType === undefined && !/Segment table/i.test(body)) return [];
    const release = fieldOf(body, 'Release') ?? fileRelease;
    const name = at === 0 ? titleOf(text.slice(0, index)) : undefined;
    const layout = table < 0 ? { children: [], fault: 'no segment table was found' } : layoutOf(body.slice(table));
    const version = release && (fieldOf(body, 'Version') ?? fileVersion) + release;
    return [compact({ id, version, name, ...layout })];
  });
}
