import { isXmlName, restoreName } from '@transloom/syntax-xml';

/** A name as it stands in a tag, and its parts. */
export interface QualifiedName {
  name: string;
  /** Empty when there is none. */
  prefix: string;
  local: string;
  /** False when its colons break the rules of namespaces. */
  valid: boolean;
}

const MOST_KEPT = 4096;
/** A longer name is not remembered. */
export const LONGEST_KEPT = 256;

/** Splits each name once. Sharing one string for each name also makes later look-ups by name cheap. */
export class NameTable {
  private readonly known = new Map<string, QualifiedName>();

  constructor(private readonly restoresNames: boolean) {}

  get(name: string): QualifiedName {
    if (name.length > LONGEST_KEPT) return this.split(name);
    let entry = this.known.get(name);
    if (!entry) {
      if (this.known.size >= MOST_KEPT) this.known.clear();
      // A copy, because a slice would keep its whole chunk alive.
      entry = this.split(Buffer.from(name).toString());
      this.known.set(entry.name, entry);
    }
    return entry;
  }

  private split(name: string): QualifiedName {
    const colon = name.indexOf(':');
    const prefix = colon < 0 ? '' : name.slice(0, colon);
    const local = name.slice(colon + 1);
    const valid = colon !== 0 && isXmlName(local);
    return { name, prefix, local: this.restoresNames && prefix !== 'xmlns' ? restoreName(local) : local, valid };
  }
}
