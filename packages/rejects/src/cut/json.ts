import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { Scanner } from '../input/scanner.js';
import { type Cut, type Cutting, isPauseDue, SURVEY_LENGTH, type UnitPath } from './cut.js';

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const NOT_SPACE = /[^ \t\r\n]/g;
const LINE_END = /[\r\n]/g;
const DEEPEST_LIST = 8;

/** Where the value or key at `start` ends: at the comma, colon or closing bracket after it, or else at `limit`. */
function endOfValue(scanner: Scanner, start: number, limit: number): number {
  let depth = 0;
  let inString = false;
  for (let at = start; at < limit;) {
    let index = scanner.reach(at);
    const { text, base } = scanner;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (inString) {
        if (code === BACKSLASH) index++;
        else if (code === QUOTE) inString = false;
      } else if (code === QUOTE) inString = true;
      else if (code === OPEN_OBJECT || code === OPEN_ARRAY) depth++;
      else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        if (depth-- === 0) return base + index;
      } else if (depth === 0 && (code === COMMA || code === COLON)) return base + index;
    }
    at = base + index;
  }
  return limit;
}

interface Member {
  key: string;
  start: number;
  end: number;
}

function* membersOf(scanner: Scanner, object: number, limit: number): Generator<Member> {
  if (scanner.at(object) !== OPEN_OBJECT) return;
  for (let end = object; end < limit && (end === object || scanner.at(end) === COMMA);) {
    const colon = endOfValue(scanner, end + 1, limit);
    if (scanner.at(colon) !== COLON) return;
    const key = scanner
      .decode(end + 1, colon)
      .trim()
      .slice(1, -1);
    const start = scanner.find(NOT_SPACE, colon + 1);
    end = endOfValue(scanner, start, limit);
    yield { key, start, end };
  }
}

/** The start of an array of records, and the keys that lead to it. */
interface List {
  start: number;
  keys: string[];
}

/** The list that a value is, or that it only wraps. */
function listIn(scanner: Scanner, list: List, limit: number): List | undefined {
  const { start, keys } = list;
  if (scanner.at(start) === OPEN_ARRAY)
    return [OPEN_OBJECT, OPEN_ARRAY].includes(scanner.at(scanner.find(NOT_SPACE, start + 1))) ? list : undefined;
  const [only, second] = membersOf(scanner, start, limit);
  if (!only || second || keys.length > DEEPEST_LIST) return undefined;
  return listIn(scanner, { start: only.start, keys: [...keys, only.key] }, limit);
}

function largestList(scanner: Scanner): List | undefined {
  const root = scanner.find(NOT_SPACE, scanner.start);
  if (scanner.at(root) === OPEN_ARRAY) return { start: root, keys: ['Item'] };
  const limit = Math.min(scanner.length, SURVEY_LENGTH);
  return [...membersOf(scanner, root, limit)]
    .sort((a, b) => b.end - b.start - (a.end - a.start))
    .map(({ key, start }) => listIn(scanner, { start, keys: [key] }, limit))
    .find((list) => list !== undefined);
}

const keysOf = (path: string): string[] => path.replace(/^\/?JSON\//, '').split('/');

/** Where the units stand in the tree. */
export function jsonUnits(scanner: Scanner, unit: string | undefined): UnitPath {
  const path = ['JSON', ...(unit === undefined ? (largestList(scanner)?.keys ?? []) : keysOf(unit))];
  return { names: path.splice(-1), parents: path, mustRepeat: path.length > 0 };
}

function namedList(scanner: Scanner, root: number, path: string): number {
  const keys = keysOf(path);
  if (scanner.at(root) === OPEN_ARRAY && keys.join() === 'Item') return root;
  let at = root;
  for (const key of keys) {
    const object = at;
    at = scanner.length;
    for (const member of membersOf(scanner, object, scanner.length)) {
      if (member.key !== key) continue;
      at = member.start;
      break;
    }
  }
  if (scanner.at(at) === OPEN_ARRAY) return at;
  const reason = `The input has no array at ${quote(path)}. Name the unit by the keys that lead to it, such as data/orders.`;
  throw errors.error('REJECTS_BAD_OPTION', reason);
}

/** The items of one array are the units. A document without one is a single unit. */
export function* cutJson({ ledger, unit }: Cutting): Cut {
  const { scanner, pieces } = ledger;
  const { width, length } = scanner;
  const root = scanner.find(NOT_SPACE, scanner.start);
  const list = unit === undefined ? largestList(scanner)?.start : namedList(scanner, root, unit);
  pieces.add(list === undefined ? 'unit' : 'frame', 0);
  let at = list === undefined ? length : scanner.find(NOT_SPACE, list + 1);
  while (at < length && scanner.at(at) !== CLOSE_ARRAY) {
    pieces.add('unit', at * width);
    at = endOfValue(scanner, at, length);
    if (scanner.at(at) !== COMMA) break;
    const next = scanner.find(NOT_SPACE, at + 1);
    // A comma that no item follows stays in the frame, for the reader to refuse.
    if (next === length || scanner.at(next) === CLOSE_ARRAY) break;
    pieces.add('joint', at * width);
    at = next;
    if (isPauseDue(ledger)) yield;
  }
  if (at < length) pieces.add('frame', at * width);
  return { fatal: ['JSON_SYNTAX', 'JSON_TRUNCATED'] };
}

/** Each line is a unit, with the lines that go on with its value where that is spread over several. */
export function* cutJsonLines({ ledger }: Cutting): Cut {
  const { scanner, pieces } = ledger;
  let at = scanner.find(NOT_SPACE, scanner.start);
  if (at > 0) pieces.add('frame', 0);
  let indent = -1;
  let isOpen = false;
  let isSpread = false;
  for (let lineStart = at; at < scanner.length;) {
    const code = scanner.at(at);
    const startsRecord = (code === OPEN_OBJECT || code === OPEN_ARRAY) && at - lineStart <= indent;
    const closes = code === CLOSE_OBJECT || code === CLOSE_ARRAY || code === COMMA;
    isSpread = (isOpen && !startsRecord) || (isSpread && (closes || at - lineStart > indent));
    if (!isSpread) {
      pieces.add('unit', at * scanner.width);
      indent = at - lineStart;
      if (isPauseDue(ledger)) yield;
    }
    const end = scanner.find(LINE_END, at);
    const last = scanner.at(end - 1);
    isOpen = last === OPEN_OBJECT || last === OPEN_ARRAY || last === COMMA || last === COLON;
    at = lineStart = scanner.find(NOT_SPACE, end);
    while (lineStart > end + 1 && !/[\r\n]/.test(scanner.slice(lineStart - 1, lineStart))) lineStart--;
  }
  return {};
}
