import { remembered } from '@transloom/stream-core/internal';

interface LazyProperty {
  /** The hidden property that holds an item's builder. Unlike a WeakMap, it is found through a Proxy too. */
  builder: symbol;
  accessors: PropertyDescriptor;
}

// Items that share their accessors share their hidden class too, which makes thousands of them cheap.
const lazyProperties = new Map<string, LazyProperty>();

const builderOf = (item: object, builder: symbol): (() => unknown) | undefined =>
  Reflect.get(item, builder) as (() => unknown) | undefined;

function lazyProperty(key: string): LazyProperty {
  const builder = Symbol(key);
  function set(this: object, value: unknown): unknown {
    // A frozen item keeps its builder.
    if (Reflect.defineProperty(this, key, { value, writable: true })) Reflect.set(this, builder, undefined);
    return value;
  }
  function get(this: object): unknown {
    return set.call(this, builderOf(this, builder)?.());
  }
  return { builder, accessors: { enumerable: true, configurable: true, get, set } };
}

/** Gives `item` a property whose value is built when it is first read. */
export function lazily<Item extends object, Key extends string, Value>(
  item: Item,
  key: Key,
  build: () => Value,
): Item & Record<Key, Value> {
  const { builder, accessors } = remembered(lazyProperties, key, () => lazyProperty(key));
  Object.defineProperty(item, builder, { value: build, writable: true });
  return Object.defineProperty(item, key, accessors) as Item & Record<Key, Value>;
}

/** Whether a property from `lazily` has been neither read nor set. */
export function isUnbuilt(item: object, key: string): boolean {
  const property = lazyProperties.get(key);
  return property !== undefined && builderOf(item, property.builder) !== undefined;
}
