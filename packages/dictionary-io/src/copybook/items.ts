import { type Diagnostic, type Location, quote } from '@transloom/stream-core';
import { errors } from './errors.js';
import type { Word } from './words.js';

/** How an item is stored. `native` is binary that may use all of its bits. */
export type Usage = 'display' | 'packed' | 'binary' | 'native';

/** One data description, with the items below it. */
export interface Item {
  level: number;
  /** Left out for a filler. */
  name?: string;
  location: Location;
  picture?: string;
  usage?: Usage;
  occurs?: number;
  redefines?: string;
  sign?: { position: 'leading' | 'trailing'; separate: boolean };
  justified?: boolean;
  children: Item[];
}

const USAGES = new Map<string, Usage>([
  ['DISPLAY', 'display'],
  ['COMP-3', 'packed'],
  ['PACKED-DECIMAL', 'packed'],
  ['COMP', 'binary'],
  ['COMP-4', 'binary'],
  ['BINARY', 'binary'],
  ['COMP-5', 'native'],
]);
const CLAUSE =
  /^(?:PIC|PICTURE|USAGE|OCCURS|REDEFINES|VALUES?|SIGN|LEADING|TRAILING|JUST|JUSTIFIED|BLANK|SYNC|SYNCHRONI[SZ]ED|DEPENDING|GLOBAL|EXTERNAL|DISPLAY(?:-1)?|BINARY|PACKED-DECIMAL|COMP(?:-[\dX])?|POINTER|INDEX|NATIONAL|INDEXED|ASCENDING|DESCENDING)$/;
const CONDITION_LEVEL = 88;
const DEEPEST_LEVEL = 49;

/** Reads the clauses of one sentence. */
class Clauses {
  private at = 1;

  constructor(
    private readonly words: readonly Word[],
    private readonly item: Item,
    private readonly unsupported: Diagnostic[],
  ) {}

  read(): void {
    if (this.peek() !== '' && !CLAUSE.test(this.peek())) {
      const name = this.take();
      if (name.toUpperCase() !== 'FILLER') this.item.name = name;
    }
    while (this.at < this.words.length) this.clause();
  }

  private clause(): void {
    const { item } = this;
    const start = this.at;
    const word = this.peek();
    this.at++;
    const usage = USAGES.get(word);
    if (usage) item.usage = usage;
    else if (/^PIC(TURE)?$/.test(word)) item.picture = this.take('IS').toUpperCase();
    else if (word === 'REDEFINES') item.redefines = this.take();
    else if (word === 'OCCURS') this.occurs(start);
    else if (word === 'LEADING' || word === 'TRAILING') {
      item.sign = { position: word === 'LEADING' ? 'leading' : 'trailing', separate: this.skip('SEPARATE') };
      this.skip('CHARACTER');
    } else if (/^JUST(IFIED)?$/.test(word)) {
      item.justified = true;
      this.skip('RIGHT');
    } else if (/^(VALUES?|BLANK|INDEXED|ASCENDING|DESCENDING)$/.test(word)) this.skipOperands();
    else if (!/^(USAGE|SIGN|IS|GLOBAL|EXTERNAL)$/.test(word)) this.refuse(start);
  }

  private occurs(start: number): void {
    const times = this.take();
    if (/^[1-9]\d*$/.test(times) && this.peek() !== 'TO') this.item.occurs = Number(times);
    this.skip('TIMES');
    if (this.item.occurs !== undefined && this.peek() !== 'DEPENDING') return;
    this.skipOperands();
    this.skip('DEPENDING');
    this.refuse(start);
  }

  private refuse(start: number): void {
    this.skipOperands();
    const clause = this.words.slice(start, this.at).map(({ text }) => text);
    const reason = `The clause ${quote(clause.join(' '))} of ${this.item.name ?? 'FILLER'} cannot be handled. Describe its bytes another way, such as PIC X(n).`;
    this.unsupported.push(errors.diagnostic('COPYBOOK_UNSUPPORTED', reason, this.words[start]?.location));
  }

  private skipOperands(): void {
    while (this.at < this.words.length && !CLAUSE.test(this.peek())) this.at++;
  }

  private peek(): string {
    return (this.words[this.at]?.text ?? '').toUpperCase().replace(/^COMPUTATIONAL/, 'COMP');
  }

  private skip(word: string): boolean {
    const found = this.peek() === word;
    if (found) this.at++;
    return found;
  }

  private take(optional?: string): string {
    if (optional) this.skip(optional);
    const word = this.words[this.at++];
    if (word) return word.text;
    throw errors.error('COPYBOOK_SYNTAX', 'This description ends in the middle of a clause.', this.item.location);
  }
}

/** Two pictures in a sentence mean that a period is missing, and that one item would vanish. */
function checkPeriod(words: readonly Word[], isCondition: boolean): void {
  const extra = words.filter(({ text }) => /^PIC(TURE)?$/i.test(text))[isCondition ? 0 : 1];
  if (extra) throw errors.error('COPYBOOK_SYNTAX', 'Expected a period before this item. Add it.', extra.location);
}

/** The outermost items. Clauses that cannot be handled are added to `unsupported`. */
export function parseItems(sentences: readonly Word[][], unsupported: Diagnostic[]): Item[] {
  const top: Item[] = [];
  const open: Item[] = [];
  for (const words of sentences) {
    const [first] = words;
    if (!first) continue;
    const level = /^\d\d?$/.test(first.text) ? Number(first.text) : 0;
    checkPeriod(words, level === CONDITION_LEVEL);
    // Conditions, other names and lone items take no room in a record.
    if ([66, 77, 78, CONDITION_LEVEL].includes(level)) continue;
    if (level < 1 || level > DEEPEST_LEVEL) {
      const advice = /^COPY$/i.test(first.text)
        ? 'Paste the copied text in its place.'
        : 'Keep only the record descriptions.';
      throw errors.error(
        'COPYBOOK_SYNTAX',
        `Expected a level number, found ${quote(first.text)}. ${advice}`,
        first.location,
      );
    }
    const item: Item = { level, location: first.location, children: [] };
    new Clauses(words, item, unsupported).read();
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    const parent = open.at(-1);
    if (parent?.picture) {
      throw errors.error(
        'COPYBOOK_SYNTAX',
        'This item stands below one that has a picture. Check its level.',
        item.location,
      );
    }
    item.usage ??= parent?.usage;
    item.sign ??= parent?.sign;
    (parent?.children ?? top).push(item);
    open.push(item);
  }
  return top;
}
