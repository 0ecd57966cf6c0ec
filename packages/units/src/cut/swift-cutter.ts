import { MessageFinder, type Place } from '@transloom/syntax-swift/internal';
import { limitError, quote, type RunContext, TransloomError } from '@transloom/stream-core';
import type { Tape } from './tape.js';
import type { TextCutter } from './unit.js';

/** A message is held until its type and reference are known. One this long is handed over as it comes. */
const LONGEST_HELD = 64 * 1024;
const UTF8_MARK = '\xEF\xBB\xBF';
const START_OF_FRAME = '\x01';
const LETTER_OFFSET = 0x100;

/** Bytes above 127 as letters, so that none is taken for a blank or a control code. The length stays. */
function masked(bytes: string): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  return bytes
    .replaceAll(UTF8_MARK, '\uFEFF'.repeat(UTF8_MARK.length))
    .replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) + LETTER_OFFSET));
}

interface OpenMessage {
  type: string;
  reference?: string;
  /** Its first block's opening, by which the next message is found if this one cannot be read. */
  opening: string;
  damage?: string;
}

/** Cuts SWIFT messages and bank statements where the reader's own scanner finds them to start. */
export class SwiftCutter implements TextCutter {
  /** What has not been handed over, and how much of it the finder has had. */
  private pending = '';
  private fed = 0;
  /** A place as the finder counts, and how far into the pending text it lies. */
  private place: Place = { line: 1, column: 1 };
  private placeOffset = 0;
  private message: OpenMessage | undefined;
  /** Absent while looking for the message after a damaged one. */
  private finder: MessageFinder | undefined;

  constructor(
    private readonly tape: Tape,
    private readonly context: Pick<RunContext, 'limits'>,
  ) {
    this.finder = this.createFinder();
  }

  push(text: string): void {
    this.pending += text;
    this.scan(false);
    const { limits } = this.context;
    if (this.pending.length > limits.recordLength + limits.valueLength + LONGEST_HELD)
      throw limitError(limits, 'recordLength', 'The text between two fields', this.tape.location);
  }

  end(): void {
    this.scan(true);
    this.endMessage(this.pending.length);
  }

  private scan(ended: boolean): void {
    while (this.finder ?? this.resume()) {
      // The finder has to see a byte-order mark whole.
      const text = this.pending.slice(this.fed).replace(/\xEF\xBB?$/, (half) => (ended ? half : ''));
      this.fed += text.length;
      try {
        this.finder?.write(this.mask(text));
        if (ended) this.finder?.end();
        return;
      } catch (error) {
        if (!this.message || !(error instanceof TransloomError) || !error.code.startsWith('SWIFT_')) throw error;
        this.message.damage = error.reason;
        this.finder = undefined;
      }
    }
  }

  private resume(): boolean {
    const opening = this.message?.opening ?? '';
    const own = this.tape.unit ? -1 : this.pending.indexOf(opening);
    const next = this.pending.indexOf(opening, own + 1);
    if (next < 0) {
      if (this.pending.length > LONGEST_HELD) this.handOver(this.pending.length - opening.length);
      return false;
    }
    this.endMessage(this.withFrame(next));
    [this.fed, this.place, this.finder] = [0, { line: 1, column: 1 }, this.createFinder()];
    return true;
  }

  private mask(text: string): string {
    return this.tape.raw.isBytes ? masked(text) : text;
  }

  private createFinder(): MessageFinder {
    return new MessageFinder(this.context, {
      startMessage: (place, preamble) => this.startMessage(place, preamble),
      block: (id, content) => {
        const { message } = this;
        if (message && id === '1' && /^[AFL]21/.test(content)) message.type = 'ACK';
        if (message && id === '2') message.type = /^[IO](\d{3})/.exec(content)?.[1] ?? '';
      },
      field: (tag, raw, line) => this.addField(tag, raw, line),
    });
  }

  private addField(tag: string, raw: string, line: number): void {
    const { message } = this;
    if (!message) return;
    const isReference = tag === '20' || (tag === '20C' && raw.startsWith(':SEME//'));
    if (isReference) message.reference ??= this.unmask(raw.replace(/^:SEME\/\/|\n[^]*/g, ''));
    // A statement without blocks shows its type only by its fields.
    if (message.type === '' && /^(?:34F|60[FM])$/.test(tag)) message.type = tag === '34F' ? '942' : '940';
    if (line <= this.place.line || this.fed <= LONGEST_HELD) return;
    this.handOver(this.offsetOf({ line, column: 1 }));
    this.place = { line, column: 1 };
  }

  private unmask(text: string): string {
    return this.tape.raw.isBytes ? Buffer.from(text, 'latin1').toString('latin1') : text;
  }

  private startMessage(place: Place, preamble: string | undefined): void {
    const at = this.offsetOf(place);
    const opening = /^\{[1-4]:/.exec(this.pending.slice(at, at + 3))?.[0] ?? '{1:';
    let start = at;
    for (const line of preamble?.split('\n').reverse() ?? []) {
      const text = this.unmask(line);
      const found = this.pending.lastIndexOf(text, start - text.length);
      if (found >= 0) start = found;
    }
    start = this.withFrame(start);
    this.endMessage(start);
    this.message = { type: '', opening };
    this.place = place;
    this.placeOffset = at - start;
  }

  private withFrame(start: number): number {
    let at = start;
    while (at > 0 && '\r\n'.includes(this.pending.charAt(at - 1))) at--;
    return this.pending.charAt(at - 1) === START_OF_FRAME ? at - 1 : start;
  }

  private offsetOf({ line, column }: Place): number {
    const { place, placeOffset } = this;
    if (line === place.line) return placeOffset + column - place.column;
    const lineEnd = this.finder?.usesAtSigns ? /\r\n?|\n|@@/g : /\r\n?|\n/g;
    lineEnd.lastIndex = placeOffset;
    for (let passed = place.line; passed < line; passed++) lineEnd.test(this.pending);
    return lineEnd.lastIndex + column - 1;
  }

  private handOver(length: number): void {
    const { tape, message } = this;
    const text = this.pending.slice(0, length);
    this.pending = this.pending.slice(length);
    this.fed -= length;
    this.placeOffset = 0;
    if (message) {
      if (!tape.unit) tape.begin(message.type, { message: message.reference });
      tape.add(text);
    } else if (/^[\s$\p{Cc}]*$/u.test(text)) tape.other(text);
    else tape.other(text, { remark: tape.diagnostic('UNIT_LEFT_OUT', `The text ${quote(text)} is in no message.`) });
  }

  private endMessage(length: number): void {
    const reason = this.message?.damage;
    this.handOver(length);
    if (reason === undefined) this.tape.end();
    else this.tape.end({ code: 'UNIT_CUT_SHORT', reason });
    this.message = undefined;
  }
}
