import type { Location, TransloomError } from '@transloom/stream-core';
import type { FileFormat } from '@transloom/syntax-fixedwidth';
import { errors } from './errors.js';
import { RecordIds } from './record-ids.js';
import { RecordShapes } from './record-shapes.js';
import { RecordText } from './record-text.js';

/** Takes records from a framer, and knows how long they are. */
export abstract class RecordHandler {
  readonly idEnd: number;
  readonly shapes: RecordShapes;
  protected readonly ids: RecordIds;
  protected headersLeft: number;
  /** Without line ends, each record counts as a line. */
  protected line = 0;

  constructor(protected readonly format: FileFormat) {
    this.ids = new RecordIds(format);
    this.shapes = new RecordShapes(format);
    this.idEnd = Math.max(this.ids.end, this.shapes.end);
    this.headersLeft = format.header?.max ?? 0;
  }

  abstract record(text: string): void;

  /** Where the next record starts. */
  abstract nextPlace(): Location;

  /** The length of the record that starts so. It is given at least `idEnd` units, if there are that many. */
  lengthOf(start: string): number {
    const { header, recordLength } = this.format;
    if (header && this.headersLeft > 0) return header.length;
    const record = new RecordText(start);
    const [layout] = this.ids.match(record);
    const length = layout ? this.shapes.roomOf(record, layout, () => this.nextPlace()) : recordLength;
    if (length === undefined) throw this.unknown(record, this.nextPlace());
    return length;
  }

  protected isBlockFiller(text: string): boolean {
    const { blockFiller } = this.format.dictionary;
    if (!blockFiller) return false;
    return text.startsWith(blockFiller + blockFiller) && text.trimEnd().replaceAll(blockFiller, '') === '';
  }

  protected unknown(record: RecordText, location: Location): TransloomError {
    const { reason, column } = this.ids.explain(record);
    return errors.error('FIXED_UNKNOWN_RECORD', reason, { ...location, column });
  }
}
