import { remembered } from '@transloom/stream-core/internal';
import { isUnbuilt, lazily } from '../lazily.js';
import type { EdiNode, TransactionSet } from '../types/edi.js';

const builtChildren = new WeakMap<object, EdiNode[]>();

/**
 * Makes `head` a layout whose `children` are built when they are first read. They must be sound and hold no `ref` or
 * `codeList`, because such a layout is never checked or resolved.
 */
export function lazyTransactionSet(head: Omit<TransactionSet, 'children'>, build: () => EdiNode[]): TransactionSet {
  return lazily(head, 'children', () => remembered(builtChildren, head, build));
}

/** Whether a layout is from `lazyTransactionSet`, and has not been given other children. */
export function isLazy(set: TransactionSet): boolean {
  return isUnbuilt(set, 'children') || (builtChildren.has(set) && builtChildren.get(set) === set.children);
}

/** The layout with other children, which are built when they are first read. */
export function withLazyChildren(set: TransactionSet, build: () => EdiNode[]): TransactionSet {
  const own = Object.keys(set).filter((key) => key !== 'children') as (keyof TransactionSet)[];
  const head = Object.fromEntries(own.map((key) => [key, set[key]])) as Omit<TransactionSet, 'children'>;
  return lazyTransactionSet(head, build);
}
