import type { FixedWidthColumn } from '@transloom/dictionary-model';
import { type Diagnostic, limitError, type Limits, quote } from '@transloom/stream-core';
import { errors } from './errors.js';
import type { Item } from './items.js';
import { type Field, fieldOf } from './picture.js';

/** The name of an item's column: COBOL's, with underscores for hyphens, since a path would read those as a minus. */
export function columnName(name: string): string {
  return name.replaceAll('-', '_');
}

/** An item and all items below it. */
export function* itemsIn(items: readonly Item[]): Generator<Item> {
  for (const item of items) {
    yield item;
    yield* itemsIn(item.children);
  }
}

/** Siblings in runs that share their bytes: an item, then those that redefine it. */
function overlays(items: readonly Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    const target = item.redefines?.toUpperCase();
    if (target === undefined) runs.push([item]);
    else if (run?.some(({ name = 'FILLER' }) => name.toUpperCase() === target)) run.push(item);
    else {
      const reason = `${item.name ?? 'FILLER'} redefines ${target}, which is not the item before it on its level.`;
      throw errors.error('COPYBOOK_SYNTAX', reason, item.location);
    }
  }
  return runs;
}

/** Lays items out as columns. A table's elements are numbered: `AMOUNT_1`, `AMOUNT_2`. */
export class ColumnPlacer {
  /** The items that some record has used. */
  readonly placed = new Set<Item>();
  private readonly fields = new Map<Item, Field>();
  private readonly sizes = new Map<Item, number>();

  /** Pictures that cannot be handled are added to `unsupported`. */
  constructor(
    items: readonly Item[],
    private readonly limits: Limits,
    unsupported: Diagnostic[],
  ) {
    const refused = new Set(unsupported.map(({ location }) => location.line));
    for (const item of itemsIn(items)) {
      const field = item.children.length === 0 ? fieldOf(item) : undefined;
      if (field) this.fields.set(item, field);
      else if (item.children.length === 0 && !refused.has(item.location.line)) {
        const clause = item.picture === undefined ? 'has no picture' : `has the clause ${quote(`PIC ${item.picture}`)}`;
        const reason = `${item.name ?? 'FILLER'} ${clause}, which cannot be handled. Describe its bytes another way, such as PIC X(n).`;
        unsupported.push(errors.diagnostic('COPYBOOK_UNSUPPORTED', reason, item.location));
      }
    }
  }

  isEdited(item: Item): boolean {
    return this.fields.get(item)?.isEdited === true;
  }

  /** The bytes of one occurrence. */
  sizeOf(item: Item): number {
    let size = this.fields.get(item)?.length ?? this.sizes.get(item);
    size ??= overlays(item.children).reduce((sum, run) => sum + this.sizeOfRun(run), 0);
    if (size > this.limits.recordLength) throw limitError(this.limits, 'recordLength', 'This item', item.location);
    this.sizes.set(item, size);
    return size;
  }

  /** The columns of a record. Of items that share their bytes it takes the one that holds `chosen`, or the first. */
  columnsOf(record: Item, chosen: Item | undefined): FixedWidthColumn[] {
    const found: { column: FixedWidthColumn; group: string }[] = [];
    const place = (item: Item, start: number, suffix: string, group: string): void => {
      this.placed.add(item);
      if (![...itemsIn([item])].some(({ name }) => name)) return;
      for (let index = 0; index < (item.occurs ?? 1); index++) {
        const numbered = item.occurs === undefined ? suffix : `${suffix}_${index + 1}`;
        let at = start + index * this.sizeOf(item);
        const field = this.fields.get(item);
        if (field && item.name) {
          const column = { name: columnName(item.name) + numbered, start: at, ...field };
          delete column.isEdited;
          if (found.push({ column, group }) > this.limits.fields) {
            throw limitError(this.limits, 'fields', 'This record', item.location);
          }
        }
        for (const run of overlays(item.children)) {
          const child = run.find((each) => chosen && [...itemsIn([each])].includes(chosen)) ?? run[0];
          if (child) place(child, at, numbered, item.name ?? group);
          at += this.sizeOfRun(run);
        }
      }
    };
    place(record, 1, '', '');
    // COBOL tells namesakes apart by their group.
    const counts = new Map<string, number>();
    for (const { column } of found) counts.set(column.name, (counts.get(column.name) ?? 0) + 1);
    return found.map(({ column, group }) =>
      counts.get(column.name) === 1 ? column : { ...column, name: `${columnName(group)}_${column.name}` },
    );
  }

  private sizeOfRun(run: readonly Item[]): number {
    return run.reduce((most, item) => Math.max(most, this.sizeOf(item) * (item.occurs ?? 1)), 0);
  }
}
