import { quote } from '@transloom/stream-core';
import { type Column, type FileFormat, isBinary, type RecordLayout, toUnits } from '@transloom/syntax-fixedwidth';
import { hexOf, readNumber } from './numbers.js';
import type { RecordText } from './record-text.js';

/** A place where IDs stand, and the layouts that each ID there stands for. */
interface IdPlace {
  column: Column;
  layouts: Map<string, RecordLayout[]>;
}

const MOST_LISTED = 12;

/** Finds the layouts that a record's ID fits. */
export class RecordIds {
  /** How much of a record it looks at. */
  readonly end: number;
  private readonly places: IdPlace[];
  private readonly unmarked: RecordLayout[];

  constructor(private readonly format: FileFormat) {
    const records = [...format.root.records];
    const places = new Map<string, IdPlace>();
    for (const record of records) {
      const column = record.id;
      if (!column) continue;
      const key = `${column.from} ${column.to} ${column.isNumeric ? (column.type ?? '') : ''}`;
      const place = places.get(key) ?? { column, layouts: new Map<string, RecordLayout[]>() };
      const id = column.default ?? '';
      const value = column.isNumeric ? BigInt(id).toString() : (toUnits(format.units, id) ?? id).trim();
      places.set(key, place);
      place.layouts.set(value, [...(place.layouts.get(value) ?? []), record]);
    }
    this.places = [...places.values()].sort((a, b) => b.column.length - a.column.length);
    this.unmarked = records.filter(({ id }) => !id);
    this.end = this.places.reduce((end, { column }) => Math.max(end, column.to), 1);
  }

  /** Of IDs that fit and overlap, such as `7` and `710`, the longer wins. Layouts without an ID take the rest. */
  match(record: RecordText): readonly RecordLayout[] {
    let found: RecordLayout[] | undefined;
    for (const { column, layouts } of this.places) {
      const raw = record.slice(column.from, column.to);
      const isWhole = raw.length === column.length;
      const fits = layouts.get(column.isNumeric && isWhole ? (readNumber(raw, column, this.format) ?? '') : raw.trim());
      if (!fits || found?.some(({ id }) => id && id.from < column.to && column.from < id.to)) continue;
      found = found ? [...found, ...fits] : fits;
    }
    return found ?? this.unmarked;
  }

  /** Why a record fits nothing, and the column of its ID. */
  explain(record: RecordText): { reason: string; column: number } {
    const id = this.places.at(-1)?.column;
    if (!id) return { reason: 'The dictionary has no record after the header. Add one.', column: 1 };
    const raw = record.slice(id.from, id.to);
    const found = isBinary(id) ? `the bytes ${hexOf(raw, this.format.units)}` : quote(raw);
    const known = [...new Set([...this.format.root.records].map((each) => each.id?.default))];
    const listed = known.slice(0, MOST_LISTED).join(', ') + (known.length > MOST_LISTED ? ', …' : '');
    const reason = `Expected a record ID (${listed}), found ${found}. Add this record to the dictionary, or check the encoding.`;
    return { reason, column: id.start };
  }
}
