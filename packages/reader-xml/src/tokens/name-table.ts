import { type NameLink, NameOrder } from '@transloom/stream-core/internal';
import { isXmlName, restoreName } from '@transloom/syntax-xml';
import { standsAt } from './code-units.js';

/** A name as it stands in a tag, and its parts. */
export interface QualifiedName {
  name: string;
  /** Its code units, unless it is very long. */
  codes: number[] | undefined;
  /** Empty when there is none. */
  prefix: string;
  local: string;
  /** False when its colons break the rules of namespaces. */
  valid: boolean;
}

const MOST_KEPT = 4096;
const LONGEST_KEPT = 256;
const SLOTS = 2048;

/** Splits each name once. Sharing one string for each name also makes later look-ups by name cheap. */
export class NameTable {
  private readonly known = new Map<string, QualifiedName>();
  private readonly slots = new Array<NameLink<QualifiedName> | undefined>(SLOTS).fill(undefined);
  private order = new NameOrder<QualifiedName>();

  constructor(private readonly restoresNames: boolean) {}

  get(name: string): QualifiedName {
    if (name.length > LONGEST_KEPT) return this.split(name);
    let entry = this.known.get(name);
    if (!entry) {
      if (this.known.size >= MOST_KEPT) {
        this.known.clear();
        this.slots.fill(undefined);
        this.order = new NameOrder();
      }
      // A copy, because a slice would keep its whole chunk alive.
      entry = this.split(Buffer.from(name).toString());
      this.known.set(entry.name, entry);
    }
    return entry;
  }

  /** The name between two indexes of a text, found by any hash of it without slicing the text. */
  at(text: string, codes: Uint16Array, start: number, end: number, hash: number): QualifiedName {
    const slot = hash & (SLOTS - 1);
    const guess = this.slots[slot];
    const known = guess?.value.codes;
    if (guess && known?.length === end - start && standsAt(known, codes, start)) return this.order.follow(guess).value;
    const entry = this.get(text.slice(start, end));
    if (entry.codes) this.slots[slot] = this.order.find(entry.name) ?? this.order.add(entry.name, entry);
    return entry;
  }

  /** The name that followed the latest one before. */
  expected(): QualifiedName | undefined {
    return this.order.expected()?.value;
  }

  /** Notes that the expected name has come. */
  takeExpected(): QualifiedName | undefined {
    const link = this.order.expected();
    return link && this.order.follow(link).value;
  }

  private split(name: string): QualifiedName {
    const colon = name.indexOf(':');
    const prefix = colon < 0 ? '' : name.slice(0, colon);
    const local = name.slice(colon + 1);
    const valid = colon !== 0 && isXmlName(local);
    const codes = name.length > LONGEST_KEPT ? undefined : name.split('').map((unit) => unit.charCodeAt(0));
    return { name, codes, prefix, local: this.restoresNames && prefix !== 'xmlns' ? restoreName(local) : local, valid };
  }
}
