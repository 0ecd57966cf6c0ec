import type { FixedWidthColumn, FixedWidthPart, FixedWidthTable, FixedWidthView } from '@transloom/dictionary-model';
import { limitError, quote } from '@transloom/stream-core';
import { FirstTimes } from '@transloom/stream-core/internal';
import type { DictionarySource } from '../source.js';
import { storedValue } from './constants.js';
import { errors } from './errors.js';
import { columnName, type Item, itemsIn } from './items.js';
import { overlays, type Sizes } from './sizes.js';

/** Where an item is being placed. */
interface Spot {
  part: FixedWidthPart;
  start: number;
  /** The numbers of the table elements around it, such as `_2_1`. */
  suffix: string;
  path: string;
  /** The names of the groups around it, the innermost first. */
  groups: string[];
  /** It shares its bytes with another item, whose room cannot shrink. */
  isOverlaid: boolean;
}

interface Found {
  column: FixedWidthColumn;
  name: string;
  spot: Spot;
}

const holds = (item: Item, wanted: Item | undefined): boolean => !!wanted && [...itemsIn([item])].includes(wanted);

/** Lays items out as columns. A table's elements are numbered: `AMOUNT_1`, `AMOUNT_2`. */
export class ColumnPlacer {
  /** The items that some record has used outside its views. */
  readonly placed = new Set<Item>();
  private readonly warned = new FirstTimes<Item>();
  private found: Found[] = [];
  private counted: { table: FixedWidthTable; count: FixedWidthColumn }[] = [];
  private things = 0;
  private top: FixedWidthPart = { columns: [] };
  private chosen: Item | undefined;

  constructor(
    readonly sizes: Sizes,
    private readonly source: DictionarySource,
  ) {}

  /** What a record holds. Of items that share their bytes it takes the one that holds `chosen`, or the first. The others, and `further` records, are its views. */
  partOf(record: Item, chosen: Item | undefined, further: readonly Item[] = []): FixedWidthPart {
    const part = (this.top = { columns: [] });
    [this.found, this.counted, this.things, this.chosen] = [[], [], 0, chosen];
    const spot: Spot = { part, start: 1, suffix: '', path: '', groups: [], isOverlaid: false };
    const length = [record, ...further].reduce((most, each) => Math.max(most, this.sizes.of(each)), 0);
    const views = further.map((other) => this.addView(other, record, spot, length, this.sizes.of(other)));
    this.place(record, spot);
    for (const fill of views) fill();
    this.nameNamesakes();
    for (const { table, count } of this.counted) table.dependingOn = count.name;
    return part;
  }

  /** Lists a view before those inside what it redefines, so that it wins. What it returns fills it, once those have their names. */
  private addView(item: Item, first: Item, spot: Spot, length: number, recordLength?: number): () => void {
    const view: FixedWidthView = {
      name: columnName(item.name ?? item.children[0]?.name ?? 'FILLER'),
      start: spot.start,
      length,
      ...(first.name && { redefines: columnName(first.name) }),
      ...(recordLength && { recordLength }),
      columns: [],
    };
    (spot.part.views ??= []).push(view);
    this.count(item);
    return () => this.place(item, { ...spot, part: view });
  }

  private place(item: Item, spot: Spot): void {
    if (spot.part === this.top) this.placed.add(item);
    const size = this.sizes.of(item);
    if (item.dependingOn) this.addTable(item, item.dependingOn, spot);
    if (![...itemsIn([item])].some(({ name, value, dependingOn }) => name ?? value ?? dependingOn)) return;
    const isRecord = item.level === 1 && item.children.length > 0;
    const step = columnName(item.name ?? 'FILLER');
    for (let index = 0; index < (item.occurs ?? 1); index++) {
      const here = { ...spot, start: spot.start + index * size };
      if (item.occurs !== undefined) {
        here.suffix += `_${index + 1}`;
        here.path += `/${step}[${index + 1}]`;
      } else if (item.name && !isRecord) here.path += `/${step}`;
      this.addColumn(item, here);
      this.addConstant(item, here);
      this.placeChildren(item, { ...here, groups: item.name ? [item.name, ...spot.groups] : spot.groups });
    }
  }

  private placeChildren({ children }: Item, spot: Spot): void {
    for (const run of overlays(children)) {
      const wanted = run.find((each) => holds(each, this.chosen));
      const first = wanted ?? run[0];
      if (!first) continue;
      const here = {
        ...spot,
        start: spot.start + this.sizes.offsetOf(first),
        isOverlaid: spot.isOverlaid || run.length > 1,
      };
      const length = Math.max(...run.map((each) => this.sizes.ofAll(each)));
      const views = (wanted ? [] : run.slice(1)).map((other) => this.addView(other, first, here, length));
      this.place(first, here);
      for (const fill of views) fill();
    }
  }

  private addColumn(item: Item, spot: Spot): void {
    const { name, conditions } = item;
    const field = this.sizes.fieldOf(item);
    if (!field || !name) return;
    const column = {
      name: columnName(name) + spot.suffix,
      start: spot.start,
      ...field,
      ...(conditions && { conditions }),
    };
    delete column.isEdited;
    spot.part.columns.push(column);
    this.found.push({ column, name, spot });
    this.count(item);
  }

  private addConstant(item: Item, { part, start }: Spot): void {
    const { value, name = 'FILLER', location } = item;
    if (!value) return;
    const stored = storedValue(value, this.sizes.of(item), this.sizes.fieldOf(item));
    if (stored) (part.constants ??= []).push({ name: columnName(name), start, ...stored });
    else if (this.warned.isNew(item)) {
      const reason = `The VALUE ${quote(value.text)} of ${name} is not understood or does not fit, and is not written.`;
      this.source.warn(errors.diagnostic('COPYBOOK_PARTIAL', reason, location));
    }
    this.count(item);
  }

  private addTable(item: Item, [counter = '', ...qualifiers]: string[], spot: Spot): void {
    const isSame = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();
    const count = this.found.findLast(
      ({ name, column, spot: { groups } }) =>
        isSame(name, counter) &&
        column.type !== undefined &&
        column.start < spot.start &&
        qualifiers.every((qualifier) => groups.some((group) => isSame(group, qualifier))),
    )?.column;
    if (!count) {
      const reason = `${item.name ?? 'FILLER'} depends on ${counter}, which is no number before it in its record. Give the table a fixed size, or the record its count.`;
      if (spot.part === this.top) throw errors.error('COPYBOOK_UNSUPPORTED', reason, item.location);
      // A view that may never be chosen must not stop the record from being read.
      this.source.warn(errors.diagnostic('COPYBOOK_PARTIAL', `${reason} It is taken as full.`, item.location));
      return;
    }
    const table: FixedWidthTable = {
      start: spot.start,
      length: this.sizes.of(item),
      ...(item.minOccurs && { min: item.minOccurs }),
      max: item.occurs ?? 1,
      dependingOn: count.name,
      ...(spot.isOverlaid && { keepsRoom: true }),
    };
    (spot.part.tables ??= []).push(table);
    this.counted.push({ table, count });
    this.count(item);
  }

  /** COBOL tells namesakes apart by their group. The columns of views never change the names of the record's own. */
  private nameNamesakes(): void {
    const own = this.found.filter(({ spot }) => spot.part === this.top);
    const counts = new Map<string, number>();
    const names = new Set<string>();
    const paths = new Set<string>();
    for (const list of [own, this.found.filter(({ spot }) => spot.part !== this.top)]) {
      for (const { column } of list) counts.set(column.name, (counts.get(column.name) ?? 0) + 1);
      for (const { column, spot } of list) {
        const name = counts.get(column.name) === 1 ? column.name : `${columnName(spot.groups[0] ?? '')}_${column.name}`;
        column.name = name;
        for (let number = 2; names.has(column.name); number++) column.name = `${name}_${number}`;
        names.add(column.name);
        const path = spot.path.slice(1);
        const unique = paths.has(path) ? path.replace(/[^/]*$/, column.name) : path;
        paths.add(unique);
        if (unique !== column.name) column.path = unique;
      }
    }
  }

  private count({ location }: Item): void {
    const { limits } = this.source;
    if (++this.things > limits.fields) throw limitError(limits, 'fields', 'This record', location);
  }
}
