import { limitError, type Limits, type Location, quote } from '@transloom/stream-core';
import { delimiterUnits, type FileFormat, hasPairs, skipCharacters } from '@transloom/syntax-fixedwidth';
import { errors } from './errors.js';

/** Takes records, and knows how long they are. */
export interface RecordHandler {
  record(text: string): void;
  /** The length of the record that starts so. It is given at least `idEnd` units, if there are that many. */
  lengthOf(start: string): number;
  readonly idEnd: number;
  /** The length of the shortest record. */
  readonly shortest: number;
  /** Where the next record starts. */
  nextPlace(): Location;
}

/** Cuts units into records. */
export interface Framer {
  write(text: string): void;
  end(): void;
}

const LINE_END = /^(?:\r\n?|\n)$/;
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
      if (typeof between !== 'string') while (at < text.length && text.charAt(at).search(between) === 0) at++;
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
    return (bare === '' || LINE_END.test(bare)) && rest.length < this.handler.shortest;
  }

  private check(record: string, length: number, missing: number, following: string): void {
    const { between } = this;
    const lineEnd = typeof between === 'string' ? -1 : record.search(between);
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

/** Records of a known length, which have line ends if the first of them has. */
class Undecided implements Framer {
  private head = '';
  private chosen: Framer | undefined;

  constructor(
    private readonly recordLength: number,
    private readonly lineEnd: RegExp,
    private readonly choose: (hasLines: boolean) => Framer,
  ) {}

  write(chunk: string): void {
    if (this.chosen) this.chosen.write(chunk);
    else if ((this.head += chunk).length >= 2 * this.recordLength) this.decide();
  }

  end(): void {
    (this.chosen ?? this.decide()).end();
  }

  private decide(): Framer {
    this.chosen = this.choose(this.head.slice(0, 2 * this.recordLength).search(this.lineEnd) >= 0);
    this.chosen.write(this.head);
    return this.chosen;
  }
}

/** The framer that a format calls for. */
export function createFramer(format: FileFormat, handler: RecordHandler, limits: Limits): Framer {
  const { delimiter, hasBinary, recordLength, units } = format;
  if (hasBinary || delimiter === '') return new Counted(delimiterUnits(units, delimiter ?? ''), handler, limits);
  if (delimiter !== undefined && !LINE_END.test(delimiter)) {
    const spelt = delimiterUnits(units, delimiter);
    return new Delimited(new RegExp(spelt.replace(/[^\w]/g, '\\$&'), 'g'), spelt.length, handler, limits);
  }
  const choose = (hasLines: boolean): Framer =>
    hasLines
      ? new Delimited(lineEnds(format), undefined, handler, limits)
      : new Counted(lineEnds(format), handler, limits);
  if (recordLength === undefined) return choose(true);
  return new Undecided(Math.min(recordLength, limits.recordLength), lineEnds(format), choose);
}
