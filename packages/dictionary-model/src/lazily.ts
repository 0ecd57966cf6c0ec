import { remembered } from '@transloom/stream-core/internal';

interface LazyProperty {
  /** Of the items that do not have their value yet. */
  builders: WeakMap<object, () => unknown>;
  accessors: PropertyDescriptor;
}

// Items that share their accessors share their hidden class too, which makes thousands of them cheap.
const lazyProperties = new Map<string, LazyProperty>();

function lazyProperty(key: string): LazyProperty {
  const builders = new WeakMap<object, () => unknown>();
  function set(this: object, value: unknown): unknown {
    // A frozen item keeps its builder.
    if (Reflect.defineProperty(this, key, { value, writable: true })) builders.delete(this);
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

/** Whether a property from `lazily` has been neither read nor set. */
export function isUnbuilt(item: object, key: string): boolean {
  return lazyProperties.get(key)?.builders.has(item) === true;
}
