import type { MaxCount, Occurrence, Qualifier } from '@transloom/dictionary-model';
import { lazily } from '@transloom/dictionary-model/internal';
import { badEntry } from './entries.js';

/** A word with its marks, such as `REF=IA!*2:vendorIds"Our numbers"`, and what its brackets hold. */
export interface Item {
  /** Empty for a group of elements, such as `(235 234)^10`. */
  id: string;
  usage?: Occurrence['usage'];
  max?: MaxCount;
  key?: string;
  title?: string;
  /** After `=`. */
  values?: string[];
  /** After `@`. */
  qualifiers?: Qualifier[];
  /** After `#`. */
  lengths?: [number, number];
  /** After `^`. */
  times?: number;
  /** After `~`: how `builtin` has it. */
  builtin?: string;
  /** The text between `{` and `}`. */
  refinements?: string;
  /** Between `(` and `)`. They are parsed when they are first read. */
  children?: Item[];
}

const USAGES = { '!': 'required', '?': 'optional', '-': 'forbidden' } as const;
const WORD = /\s*([\w.]+|(?=\())/y;
const MARK =
  /([!?-])|\*(\d*)|:(\w+)|\s*"([^"]*)"|(?:@(\d+)(?:\.(\d+))?)?=([\w/.]+)|#(\d+)\/(\d+)|\^(\d+)|~([*?!+-])|(\s*\{|\()/y;
const BRACKET = /[(){}]|"[^"]*"/g;

class Scanner {
  private at = 0;

  constructor(private readonly text: string) {}

  list(): Item[] {
    const items: Item[] = [];
    for (let word = this.take(WORD); word; word = this.take(WORD)) {
      const item: Item = { id: word[1] ?? '' };
      for (let mark = this.take(MARK); mark; mark = this.take(MARK)) this.mark(item, mark);
      items.push(item);
    }
    const rest = this.text.slice(this.at).trim();
    if (rest !== '') throw badEntry(`Expected a word at '${rest.slice(0, 60)}'.`);
    return items;
  }

  private mark(item: Item, match: RegExpExecArray): void {
    // By index, which is several times quicker than by iteration in code that runs once.
    const { 1: usage, 2: count, 3: key, 4: title, 5: element, 6: component, 7: values } = match;
    const { 8: least, 9: most, 10: times, 11: builtin, 12: opener } = match;
    if (usage) item.usage = USAGES[usage as keyof typeof USAGES];
    else if (count !== undefined) item.max = count === '' ? 'unbounded' : Number(count);
    else if (key) item.key = key;
    else if (title) item.title = title;
    else if (values && element) {
      const place = { element: Number(element), ...(component && { component: Number(component) }) };
      (item.qualifiers ??= []).push({ ...place, values: values.split('/') });
    } else if (values) item.values = values.split('/');
    else if (least) item.lengths = [Number(least), Number(most)];
    else if (times) item.times = Number(times);
    else if (builtin) item.builtin = builtin;
    else if (opener === '(') {
      const text = this.bracketed();
      lazily(item, 'children', () => parseItems(text));
    } else if (opener) item.refinements = `${item.refinements ?? ''} ${this.bracketed()}`;
  }

  /** The text up to the bracket that closes the one just read. */
  private bracketed(): string {
    const { text, at: start } = this;
    BRACKET.lastIndex = start;
    for (let depth = 1; depth > 0;) {
      if (!BRACKET.test(text)) throw badEntry(`The bracket before '${text.slice(start, start + 60)}' is not closed.`);
      const found = text[BRACKET.lastIndex - 1];
      if (found !== '"') depth += found === '(' || found === '{' ? 1 : -1;
    }
    this.at = BRACKET.lastIndex;
    return text.slice(start, this.at - 1);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }
}

/** Reads the body of a segment, a composite or a layout. Of two marks of one kind, the later holds. */
export function parseItems(text: string): Item[] {
  return new Scanner(text).list();
}

export function repeats({ max }: Pick<Item, 'max'>): boolean {
  return max !== undefined && max !== 1;
}
