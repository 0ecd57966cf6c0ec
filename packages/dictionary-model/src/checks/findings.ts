import { type Diagnostic, quote, TransloomError } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { maxOf } from '../occurrence.js';
import type { Occurrence } from '../types/common.js';

/** A mistake in a dictionary. */
export interface DictionaryProblem extends Diagnostic {
  /** The object in the dictionary that it is about. */
  item: object;
}

/** Collects the mistakes of one dictionary. */
export class Findings {
  readonly problems: DictionaryProblem[] = [];

  add(item: object, path: string, reason: string): void {
    this.problems.push({ ...errors.diagnostic('DICTIONARY_INVALID', reason, { path }), item });
  }

  /** Runs a step that throws at a mistake, and notes that mistake. */
  attempt<Result>(item: object, path: string, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof TransloomError)) throw error;
      this.add(item, path, error.reason);
      return undefined;
    }
  }

  /** Each named property that is set must be a whole number, no less than `least`. */
  counts<Item extends object>(item: Item, path: string, least: number, ...names: (keyof Item & string)[]): void {
    for (const name of names) {
      const value: unknown = item[name];
      if (value === undefined || (Number.isSafeInteger(value) && Number(value) >= least)) continue;
      this.add(item, path, `Expected a whole number from ${least} for ${name}, found ${JSON.stringify(value)}.`);
    }
  }

  occurrence(item: Occurrence, path: string, max = maxOf(item)): void {
    this.counts(item, path, 0, 'min');
    if (item.max !== 'unbounded') this.counts(item, path, 0, 'max');
    if ((item.min ?? 0) > max) this.add(item, path, `The least count ${item.min ?? 0} is above the greatest, ${max}.`);
  }

  named(item: object, path: string, what: string, name: string): void {
    if (!name) this.add(item, path, `Expected ${what}, found none.`);
  }

  unique<Item extends object>(items: readonly Item[], path: string, what: string, keyOf: (item: Item) => string): void {
    const seen = new Set<string>();
    for (const item of items) {
      const key = keyOf(item);
      if (seen.has(key)) this.add(item, path, `The ${what} ${quote(key)} stands twice. Rename or remove one.`);
      seen.add(key);
    }
  }
}
