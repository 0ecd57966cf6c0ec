import { limitError, type Limits, quote } from '@transloom/stream-core';
import { escapeRegExp } from '@transloom/stream-core/internal';
import { delimiterUnits, type FileFormat, hasPairs, isBinary, skipCharacters } from '@transloom/syntax-fixedwidth';
import { Described } from './descriptors.js';
import { errors } from './errors.js';
import { areFillerBytes, fillerOf, type IsFiller, steadyLineEnd, textLineEnd } from './line-evidence.js';
import type { RecordHandler } from './record-handler.js';
import { longestOf } from './record-shapes.js';

/** Cuts units into records. */
export interface Framer {
  write(text: string): void;
  end(): void;
}

const LINE_END = /^(?:\r\n?|\n)$/;
const SAMPLE_RECORDS = 16;
const CTRL_Z = '\x1a';

function lineEnds({ units }: FileFormat): RegExp {
  return units.kind === 'ebcdic' ? /\r[\n\x85]?|[\n\x85]/g : /\r\n?|\n/g;
}

/** Records that end at a delimiter. */
class Delimited implements Framer {
  private pending = '';
  /** The end of the text so far, which may be the start of a delimiter. */
  private carried = '';

  constructor(
    private readonly pattern: RegExp,
    /** The length of the delimiter, unless it is any line end. */
    private readonly delimiterLength: number | undefined,
    private readonly handler: RecordHandler,
    private readonly limits: Limits,
  ) {}

  write(chunk: string, last = false): void {
    const text = this.carried + chunk;
    const { pattern } = this;
    let start = (pattern.lastIndex = 0);
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      if (!last && match[0] === '\r' && match.index === text.length - 1) break;
      this.hold(text.slice(start, match.index));
      this.emit();
      start = pattern.lastIndex;
    }
    const kept = Math.max(start, text.length - (last ? 0 : (this.delimiterLength ?? 1)));
    this.hold(text.slice(start, kept));
    this.carried = text.slice(kept);
  }

  end(): void {
    this.write('', true);
    if (this.pending.endsWith(CTRL_Z)) this.pending = this.pending.slice(0, -1);
    if (this.pending !== '' && !LINE_END.test(this.pending)) this.emit();
  }

  private hold(text: string): void {
    this.pending += text;
    if (this.pending.length <= this.limits.recordLength) return;
    throw limitError(this.limits, 'recordLength', 'This record', this.handler.nextPlace());
  }

  private emit(): void {
    const { pending } = this;
    this.pending = '';
    // People put a line end after a delimiter of their own, for the eye.
    this.handler.record(this.delimiterLength === undefined ? pending : pending.replace(/^(?:\r\n?|\n)/, ''));
  }
}

/** Records that end at their length. */
class Counted implements Framer {
  private text = '';
  private needed = 0;

  constructor(
    /** What must follow each record, or the line ends that may stand between records and nowhere else. */
    private readonly between: string | RegExp,
    private readonly handler: RecordHandler,
    private readonly limits: Limits,
    /** Where a line end is a byte of a filler, and so no line end. */
    private readonly isFiller: IsFiller = () => false,
  ) {}

  write(chunk: string, last = false): void {
    this.text += chunk;
    if (this.text.length < this.needed && !last) return;
    const { text, between, handler } = this;
    const pairs = hasPairs(text);
    const after = typeof between === 'string' ? between : '';
    const skip = (from: number, count: number): number => (pairs ? skipCharacters(text, from, count) : from + count);
    let at = 0;
    for (;;) {
      if (typeof between !== 'string' && !this.isFiller(0))
        while (at < text.length && text.charAt(at).search(between) === 0) at++;
      // What editors add at the end is no record, so a record is looked at only once it is longer than that.
      this.needed = Math.max(skip(at, handler.idEnd) - at, last ? 1 : 4);
      if (last ? at >= text.length : at + this.needed > text.length) break;
      if (last && this.isEditorsEnding(text.slice(at))) break;
      const length = handler.lengthOf(text.slice(at, at + this.needed));
      if (length > this.limits.recordLength) {
        throw limitError(this.limits, 'recordLength', 'This record', handler.nextPlace());
      }
      const end = skip(at, length);
      this.needed = end + after.length - at;
      if (!last && at + this.needed > text.length) break;
      const record = text.slice(at, end);
      this.check(record, length, end - text.length, text.slice(end, end + after.length));
      handler.record(record);
      at = end + after.length;
    }
    this.text = text.slice(at);
  }

  end(): void {
    this.write('', true);
  }

  private isEditorsEnding(rest: string): boolean {
    const bare = rest.endsWith(CTRL_Z) ? rest.slice(0, -1) : rest;
    return (bare === '' || bare === '\x85' || LINE_END.test(bare)) && rest.length < this.handler.shapes.shortest;
  }

  private lineEndIn(record: string, lineEnd: RegExp): number {
    if (record.search(lineEnd) < 0) return -1;
    return [...record.matchAll(lineEnd)].find(({ index }) => !this.isFiller(index))?.index ?? -1;
  }

  private check(record: string, length: number, missing: number, following: string): void {
    const { between } = this;
    const lineEnd = typeof between === 'string' ? -1 : this.lineEndIn(record, between);
    let found: string;
    if (lineEnd >= 0) found = `a line end after ${lineEnd}`;
    else if (missing > 0) found = `the end of the input after ${length - missing}`;
    else if (typeof between !== 'string' || following === '' || following === between) return;
    else found = `${quote(following)} in place of ${quote(between)} after it`;
    const reason =
      `Expected a record of length ${length}, found ${found}. ` +
      'Check that the file is whole, and the options "recordLength", "recordDelimiter" and "widths".';
    throw errors.error('FIXED_RECORD_LENGTH', reason, this.handler.nextPlace());
  }
}

/** Records whose start shows whether they have line ends. */
class Undecided implements Framer {
  private head = '';
  private chosen: Framer | undefined;

  constructor(
    private readonly needed: number,
    private readonly choose: (head: string, isWhole: boolean) => Framer,
  ) {}

  write(chunk: string): void {
    if (this.chosen) this.chosen.write(chunk);
    else if ((this.head += chunk).length >= this.needed) this.decide();
  }

  end(): void {
    (this.chosen ?? this.decide()).end();
  }

  private decide(): Framer {
    this.chosen = this.choose(this.head.slice(0, this.needed), this.head.length < this.needed);
    this.chosen.write(this.head);
    this.head = '';
    return this.chosen;
  }
}

/** The framer that a format calls for. */
export function createFramer(format: FileFormat, handler: RecordHandler, limits: Limits): Framer {
  const { delimiter, hasBinary, descriptors, units } = format;
  if (descriptors) return new Described(descriptors, format, handler, limits);
  const records = [...format.root.records];
  const isVarying = records.some((record) => record.isVarying);
  const stated = format.recordLength ?? (isVarying ? Math.max(...records.map(longestOf)) : undefined);
  const length = stated === undefined ? undefined : Math.min(stated, limits.recordLength);
  const sample = Math.min(SAMPLE_RECORDS * (length ?? 0), 2 * limits.recordLength);
  const counted = (between: string | RegExp, isFiller?: IsFiller): Framer =>
    new Counted(between, handler, limits, isFiller);
  const ends = lineEnds(format);
  const isUnread = hasBinary && !isVarying && !records.some(({ columns }) => columns.some(isBinary));
  if (isUnread && length && (delimiter === undefined || LINE_END.test(delimiter))) {
    // No column that is read is binary, so the file may still be text.
    return new Undecided(sample, (head, isWhole) => {
      const steady = steadyLineEnd(head, isWhole, length, ends);
      const end = steady ? '' : textLineEnd(head, isWhole, length, ends);
      if (end) return new Delimited(new RegExp(end, 'g'), end.length, handler, limits);
      return counted(steady || delimiterUnits(units, delimiter ?? ''));
    });
  }
  if (hasBinary || delimiter === '') return counted(delimiterUnits(units, delimiter ?? ''));
  if (delimiter !== undefined && !LINE_END.test(delimiter)) {
    const spelt = delimiterUnits(units, delimiter);
    return new Delimited(new RegExp(escapeRegExp(spelt), 'g'), spelt.length, handler, limits);
  }
  const lines = (): Framer => new Delimited(ends, undefined, handler, limits);
  if (length === undefined) return lines();
  const isFiller = delimiter === undefined && !isVarying ? fillerOf(format, length) : undefined;
  return new Undecided(isFiller ? sample : 2 * length, (head, isWhole) => {
    const hasLines = head.slice(0, 2 * length).search(ends) >= 0;
    if (hasLines && !(isFiller && areFillerBytes(head, isWhole, length, ends, isFiller))) return lines();
    return counted(ends, isFiller);
  });
}
