interface Link<Value> {
  /** The very string that it was found by, which compares faster than an equal one. */
  key: string;
  readonly value: Value | undefined;
  successor: Link<Value> | undefined;
}

const MOST_WITHOUT_VALUE = 200;

/** Remembers what names stand for, and which came after which. They tend to keep their order. */
export class NameOrder<Value> {
  private links: Map<string, Link<Value>> | undefined;
  private latest: Link<Value> | undefined;
  private withoutValue = 0;

  /** Finds a name that repeats, or that comes where it came before, without hashing it. */
  guess(key: string): Link<Value> | undefined {
    const { latest } = this;
    const successor = latest?.successor;
    if (successor?.key === key) return (this.latest = successor);
    return latest?.key === key ? latest : undefined;
  }

  find(key: string): Link<Value> | undefined {
    const link = this.links?.get(key);
    if (link) this.follow(link, key);
    return link;
  }

  add(key: string, value: Value | undefined): Link<Value> {
    const link = { key, value, successor: undefined };
    if (value === undefined && this.withoutValue++ >= MOST_WITHOUT_VALUE) return link;
    (this.links ??= new Map()).set(key, link);
    this.follow(link, key);
    return link;
  }

  private follow(link: Link<Value>, key: string): void {
    link.key = key;
    if (this.latest) this.latest.successor = link;
    this.latest = link;
  }
}
