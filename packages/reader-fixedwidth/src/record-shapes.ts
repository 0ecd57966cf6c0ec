import type { Location } from '@transloom/stream-core';
import type { Column, FileFormat, RecordLayout } from '@transloom/syntax-fixedwidth';
import { decidingColumns, shapeRecord } from '@transloom/syntax-fixedwidth/internal';
import { errors } from './errors.js';
import { readNumber } from './numbers.js';
import { RecordText, unpad } from './record-text.js';

const LENGTH_ADVICE = 'If all records are filled up to one length, set the option "recordLength".';

/** The length of the longest record of a kind. */
export function longestOf({ length, variants }: RecordLayout): number {
  return (variants?.views ?? []).reduce((most, view) => Math.max(most, view.recordLength ?? 0), length);
}

/** Finds the views and the table sizes of each record from its values. */
export class RecordShapes {
  /** How much of a record its length may depend on. */
  readonly end: number = 0;
  /** No record is shorter. */
  readonly shortest: number = Infinity;
  /** The latest record of each kind that a later one's views depend on. */
  private readonly earlier = new Map<string, RecordText>();
  private readonly varying = new Set<RecordLayout>();

  constructor(private readonly format: FileFormat) {
    for (const layout of format.root.records) {
      const { variants, length } = layout;
      const varies = layout.isVarying === true && format.recordLength === undefined;
      if (varies) this.varying.add(layout);
      this.shortest = Math.min(this.shortest, varies ? 2 : length);
      for (const { column, record } of variants ? decidingColumns(variants) : []) {
        if (record !== undefined) this.earlier.set(record, new RecordText(''));
        else if (varies) this.end = Math.max(this.end, column.to);
      }
    }
  }

  remember(record: RecordText, { name }: RecordLayout): void {
    if (this.earlier.size > 0 && this.earlier.has(name)) this.earlier.set(name, record);
  }

  /** How much of a file without line ends the record that starts so takes. */
  roomOf(start: RecordText, layout: RecordLayout, locate: () => Location): number {
    if (!this.varying.has(layout))
      return layout.isVarying ? (this.format.recordLength ?? layout.length) : layout.length;
    return this.shape(start, layout, locate, ` ${LENGTH_ADVICE}`).length;
  }

  shape(record: RecordText, layout: RecordLayout, locate: () => Location, advice = ''): RecordLayout {
    const { units } = this.format;
    const valueOf = (column: Column, owner?: string): string => {
      const raw = (this.earlier.get(owner ?? '') ?? record).slice(column.from, column.to);
      const number = column.isNumeric && raw.length === column.length && readNumber(raw, column, this.format);
      return typeof number === 'string' ? number : unpad(raw, column);
    };
    return shapeRecord(layout, {
      units,
      valueOf,
      countOf: (_, column) => valueOf(column),
      fail(problem, reason, { name, start }) {
        const location = { ...locate(), column: start, field: name };
        if (problem === 'view') throw errors.error('FIXED_UNKNOWN_RECORD', reason, location);
        throw errors.error(
          'FIXED_BAD_COUNT',
          `${reason} Check the layout, and the option "tables".${advice}`,
          location,
        );
      },
    });
  }

  /** The record, checked against its counts. One that is filled up may have old bytes behind a table that ends it. */
  fitted(record: RecordText, layout: RecordLayout, shaped: RecordLayout, locate: () => Location): RecordText {
    const [table, another] = layout.variants?.tables ?? [];
    // Padding reads as a binary count of zero, which would make a record of it.
    if (table && this.varying.has(layout) && !this.format.descriptors && /^[ \0]+$/.test(record.text)) {
      throw errors.error('FIXED_RECORD_LENGTH', `Expected a record, found only padding. ${LENGTH_ADVICE}`, locate());
    }
    if (table && this.format.hasBinary && shaped.columns.some(({ from }) => from >= record.length)) {
      const reason = `By its counts this record has the length ${shaped.length}, but it ends at ${record.length}. Check the layout.`;
      throw errors.error('FIXED_RECORD_LENGTH', reason, locate());
    }
    const isFilledUp = record.length === this.format.recordLength;
    const endsInTable = table !== undefined && !another && layout.columns.every(({ from }) => from < table.to);
    return isFilledUp && endsInTable ? new RecordText(record.slice(0, shaped.length)) : record;
  }
}
