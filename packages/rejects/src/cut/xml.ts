import { quote } from '@transloom/stream-core';
import { escapeRegExp } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { Scanner } from '../input/scanner.js';
import { type Cut, type Cutting, isPauseDue, SURVEY_LENGTH, type UnitPath } from './cut.js';

const [SLASH, BANG, QUESTION, GREATER] = [0x2f, 0x21, 0x3f, 0x3e];
const IN_TAG = /[>"']/g;
const IN_DECLARATION = /[>"'[]/g;
const AFTER_NAME = /[ \t\r\n/>]/g;
const NOT_SPACE = /[^ \t\r\n]/g;
const DEEPEST_LIST = 8;

/** Steps from tag to tag. It checks nothing, since the reader stops at what is not well-formed. */
class Tags {
  start = 0;
  end = 0;
  opens = false;
  closes = false;
  private skipped = { name: '', stops: /</g };

  constructor(private readonly scanner: Scanner) {}

  /** Without its prefix. */
  get name(): string {
    const { scanner, start } = this;
    return scanner.decode(start + 1, scanner.find(AFTER_NAME, start)).replace(/^.*:/, '');
  }

  next(): boolean {
    const { scanner } = this;
    for (;;) {
      const start = (this.start = scanner.find('<', this.end));
      if (start === scanner.length) return false;
      const second = scanner.at(start + 1);
      if (second === QUESTION) this.end = this.after('?>', start + 2);
      else if (second !== BANG) {
        this.opens = second !== SLASH;
        this.end = (this.opens ? this.outsideQuotes(IN_TAG, start) : scanner.find('>', start)) + 1;
        this.closes = !this.opens || scanner.at(this.end - 2) === SLASH;
        return true;
      } else if (scanner.slice(start, start + 4) === '<!--') this.end = this.after('-->', start + 4);
      else if (scanner.slice(start, start + 3) === '<![') this.end = this.after(']]>', start + 3);
      else this.end = this.outsideQuotes(IN_DECLARATION, start) + 1;
    }
  }

  /** Moves to just before the end tag of the element that has opened, where that is at hand and cannot be mistaken. */
  skipContent(): void {
    const { scanner, start } = this;
    const name = scanner.slice(start + 1, scanner.find(AFTER_NAME, start));
    if (name !== this.skipped.name) {
      this.skipped = { name, stops: new RegExp(`<(?:[!?]|/?${escapeRegExp(name)}(?![\\w.-]))`, 'g') };
    }
    const { stops } = this.skipped;
    stops.lastIndex = scanner.reach(this.end);
    const at = stops.exec(scanner.text)?.index;
    if (at !== undefined && scanner.text.startsWith(`</${name}>`, at)) this.end = scanner.base + at;
  }

  private after(ending: string, from: number): number {
    const { scanner } = this;
    let at = scanner.find('>', from + ending.length - 1);
    while (at < scanner.length && scanner.slice(at + 1 - ending.length, at + 1) !== ending)
      at = scanner.find('>', at + 1);
    return at + 1;
  }

  private outsideQuotes(stops: RegExp, from: number): number {
    const { scanner } = this;
    for (let at = scanner.find(stops, from); ;) {
      const code = scanner.at(at);
      if (code === GREATER || (code !== 0x22 && code !== 0x27)) return at;
      at = scanner.find(stops, scanner.find(String.fromCharCode(code), at + 1) + 1);
    }
  }
}

/** The elements at one path, in the start of the document. */
interface Seen {
  name: string;
  count: number;
  size: number;
  children: Map<string, Seen>;
}

function survey(scanner: Scanner): Seen | undefined {
  const unseen = (name: string): Seen => ({ name, count: 0, size: 0, children: new Map() });
  const document = unseen('');
  const open = [document];
  let before = 0;
  for (const tags = new Tags(scanner); before < SURVEY_LENGTH && tags.next(); before = tags.end) {
    const parent = open.at(-1) ?? document;
    if (tags.opens) {
      // What stands inside a repeating element has no say.
      const name = open.length > DEEPEST_LIST || parent.count > 1 ? '' : tags.name;
      const seen = parent.children.get(name) ?? unseen(name);
      parent.children.set(name, seen);
      seen.count++;
      open.push(seen);
      if (seen.count > 1 && !tags.closes) tags.skipContent();
    }
    const top = open[2];
    if (top) top.size += tags.end - before;
    if (tags.closes) open.pop();
  }
  return [...document.children.values()][0];
}

/** The records that an element is, or that it only wraps. */
function listIn({ name, count, children }: Seen, parents: string[]): UnitPath | undefined {
  if (count > 1) return { parents, names: [name] };
  const [only, second] = children.values();
  return only && !second && only.name !== '' ? listIn(only, [...parents, name]) : undefined;
}

function findRecords(scanner: Scanner): UnitPath | undefined {
  const root = survey(scanner);
  if (!root) return undefined;
  const children = [...root.children.values()].sort((a, b) => b.size - a.size);
  const list = children.map((child) => listIn(child, [root.name])).find((each) => each !== undefined);
  if (list?.parents.length !== 1) return list;
  return { ...list, names: children.filter(({ count }) => count > 1).map(({ name }) => name) };
}

function namedRecords(path: string): UnitPath {
  const parents = path.split('/').flatMap((name) => (name === '' ? [] : name.replace(/^.*:/, '')));
  return { names: parents.splice(-1), parents };
}

/** Where the units stand in the tree, unless the document is the only one. */
export const xmlUnits = (scanner: Scanner, unit: string | undefined): UnitPath | undefined =>
  unit === undefined ? findRecords(scanner) : namedRecords(unit);

/** The outermost repeating elements are the units. A document without any is a single unit. */
export function* cutXml({ ledger, unit }: Cutting): Cut {
  const { scanner, pieces } = ledger;
  const rules = { fatal: ['XML_SYNTAX', 'XML_DTD_SYNTAX'] };
  const records = xmlUnits(scanner, unit);
  if (!records) {
    pieces.add('unit', 0);
    return rules;
  }
  const { parents, names } = records;
  let depth = 0;
  /** How many of the open elements are those around the units. */
  let matched = 0;
  let isInUnit = false;
  /** Where the latest unit ended, and whether another element has come since. */
  let cut = 0;
  let hasFrame = true;
  for (const tags = new Tags(scanner); tags.next();) {
    if (tags.opens && depth++ === matched) {
      const { name } = tags;
      if (name === parents[matched]) matched++;
      isInUnit = depth > parents.length && names.includes(name);
      if (isInUnit) {
        if (cut < tags.start) pieces.add(hasFrame ? 'frame' : 'filler', cut * scanner.width);
        pieces.add('unit', tags.start * scanner.width);
        if (!tags.closes) tags.skipContent();
      }
      hasFrame = !isInUnit;
    }
    if (!tags.closes || --depth > matched) continue;
    matched = Math.max(depth, 0);
    if (!isInUnit) continue;
    isInUnit = false;
    cut = scanner.find(NOT_SPACE, tags.end);
    if (isPauseDue(ledger)) yield;
  }
  if (!isInUnit && cut < scanner.length) pieces.add('frame', cut * scanner.width);
  if (unit === undefined || pieces.units > 0) return rules;
  const reason = `The input has no element at ${quote(unit)}. Name the unit by its path from the root, such as Batch/Order.`;
  throw errors.error('REJECTS_BAD_OPTION', reason);
}
