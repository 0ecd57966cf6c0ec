/** The object without its `undefined` properties, as it would come back from a file. */
export function compact<Item extends object>(item: Item): Item {
  const kept: Partial<Item> = {};
  for (const key in item) if (item[key] !== undefined) kept[key] = item[key];
  return kept as Item;
}

/** The value under this key, which `build` makes the first time. */
export function remembered<Key, Value>(
  known: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  build: () => NoInfer<Value>,
): Value {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = build()));
  return value;
}

/** The items by their keys, in order. `Map.groupBy` needs Node 21. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) remembered(groups, keyOf(item), () => []).push(item);
  return groups;
}

const MOST_REMEMBERED = 256;

/** Like `remembered`, for keys from the input, which may invent any number of them. It remembers `undefined` too. */
export function rememberedAWhile<Key, Value>(known: Map<Key, Value>, key: Key, build: () => Value): Value {
  if (!known.has(key)) {
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, build());
  }
  return known.get(key) as Value;
}

/** Tells the first time of each key, as for a warning that is given once. Past `most` keys, none is new. */
export class FirstTimes<Key = string> {
  private readonly seen = new Set<Key>();

  constructor(private readonly most = Infinity) {}

  isNew(key: Key): boolean {
    const { size } = this.seen;
    return size < this.most && this.seen.add(key).size > size;
  }
}
