import { remembered } from '@transloom/stream-core/internal';

/** `Unit price` for `unitPrice`. */
export function wordsOf(key: string): string {
  const words = key.replace(/[A-Z]|\d+/g, (start) => ` ${start.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The regular English plural. A key that ends in a single `s`, such as `totals`, is plural already. */
export function pluralOf(key: string): string {
  if (/(ss|us|x|ch|sh)$/.test(key)) return `${key}es`;
  if (key.endsWith('s')) return key;
  return /[^aeou]y$/.test(key) ? `${key.slice(0, -1)}ies` : `${key}s`;
}

interface LazyProperty {
  builders: WeakMap<object, () => unknown>;
  accessors: PropertyDescriptor;
}

// Items that share their accessors share their hidden class too, which makes thousands of them cheap.
const lazyProperties = new Map<string, LazyProperty>();

function lazyProperty(key: string): LazyProperty {
  const builders = new WeakMap<object, () => unknown>();
  function set(this: object, value: unknown): unknown {
    Object.defineProperty(this, key, { value, writable: true });
    return value;
  }
  function get(this: object): unknown {
    return set.call(this, builders.get(this)?.());
  }
  return { builders, accessors: { enumerable: true, configurable: true, get, set } };
}

/** Gives `item` a property whose value is built when it is first read. */
export function lazily<Item extends object, Key extends string, Value>(
  item: Item,
  key: Key,
  build: () => Value,
): Item & Record<Key, Value> {
  const { builders, accessors } = remembered(lazyProperties, key, () => lazyProperty(key));
  builders.set(item, build);
  return Object.defineProperty(item, key, accessors) as Item & Record<Key, Value>;
}
