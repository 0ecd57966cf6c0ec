import { limitError, type Limits } from '@transloom/stream-core';
import { byteAt, type FileFormat } from '@transloom/syntax-fixedwidth';
import { errors } from './errors.js';
import { hexOf } from './numbers.js';
import type { FixedWidthReaderOptions } from './options.js';
import type { RecordHandler } from './record-handler.js';
import { longestOf } from './record-shapes.js';

const WORD = 4;
const LONGEST = 32_760;
const CHAIN = 4;
const LARGE_BLOCK = 0x80;
const LARGE = 0x80000000;
/** The third byte of a descriptor word says which piece of a spanned record follows. */
const PIECE = { whole: 0, first: 1, last: 2, middle: 3 };

/** Whether a file starts with descriptor words that its layout does not explain, or `undefined` until that is known. */
export function startsWithDescriptors(head: Buffer, isWhole: boolean, { root }: FileFormat): boolean | undefined {
  const records = [...root.records];
  const longest = records.reduce((most, record) => Math.max(most, longestOf(record)), 0) + WORD;
  const wordAt = (at: number): number => (head.readUInt16BE(at + 2) === 0 ? head.readUInt16BE(at) : -WORD);
  // In records of one length, a binary field may by chance lead from one record's start to another's.
  const isChance = (length: number): boolean => records.some((each) => !each.isVarying && length % each.length === 0);
  for (const uncounted of [0, WORD]) {
    const lengths: number[] = [];
    let at = 0;
    while (lengths.length < CHAIN && at + WORD < head.length) {
      const length = wordAt(at) + uncounted;
      if (length <= WORD || length > LONGEST) break;
      // What is longer than any record must be a block, which starts with a record's word.
      const inner = length > longest && at + 2 * WORD <= head.length ? wordAt(at + WORD) + uncounted : longest;
      if (inner <= WORD || inner > longest) break;
      lengths.push(length);
      at += length;
    }
    if (lengths.length === CHAIN || (isWhole && at === head.length)) return !lengths.every(isChance);
    if (!isWhole && at + WORD >= head.length) return undefined;
  }
  return false;
}

/** Records behind descriptor words (RDW), which may stand in blocks behind words of their own (BDW). */
export class Described {
  /** While the handler has a record: where the one before it ended, and what was then left of its block. */
  start: { offset: number; leftInBlock?: number } = { offset: 0 };
  private text = '';
  private base = 0;
  private isBlocked: boolean | undefined;
  private leftInBlock = 0;
  /** The pieces so far of a spanned record. */
  private pieces: string | undefined;

  constructor(
    private readonly form: NonNullable<FileFormat['descriptors']>,
    private readonly format: FileFormat,
    private readonly handler: RecordHandler,
    private readonly limits: Limits,
  ) {
    if (form.blocked || !form.countsItself) this.isBlocked = form.blocked;
  }

  write(chunk: string, last = false): void {
    this.text += chunk;
    this.isBlocked ??= this.startsWithBlock(last);
    if (this.isBlocked === undefined) return;
    if (this.isBlocked) this.start.leftInBlock ??= 0;
    let at = 0;
    while (at + WORD <= this.text.length) {
      const taken = this.isBlocked && this.leftInBlock === 0 ? this.openBlock(at) : this.readRecord(at);
      if (taken === 0) break;
      at += taken;
    }
    this.text = this.text.slice(at);
    this.base += at;
  }

  end(): void {
    this.write('', true);
    if (this.text === '' && this.leftInBlock === 0 && this.pieces === undefined) return;
    const reason = 'The input ends inside a record or a block. Check that the file is whole, and was copied as binary.';
    throw errors.error('FIXED_RECORD_LENGTH', reason, this.handler.nextPlace());
  }

  /** What has come of a record that is not whole. */
  get unfinished(): string {
    return (this.pieces ?? '') + this.text.slice(WORD);
  }

  private byte(at: number): number {
    return byteAt(this.format.units, this.text, at);
  }

  private half(at: number): number {
    return this.byte(at) * 256 + this.byte(at + 1);
  }

  /** Whether the first word is followed by records that fill its length exactly. */
  private startsWithBlock(last: boolean): boolean | undefined {
    if (this.text.length < WORD) return last ? false : undefined;
    if (this.byte(0) >= LARGE_BLOCK) return true;
    const length = this.half(0);
    if (this.text.length < length) return last ? false : undefined;
    let at = WORD;
    while (
      at + WORD <= length &&
      this.half(at) > WORD &&
      this.byte(at + 2) <= PIECE.middle &&
      this.byte(at + 3) === 0
    ) {
      at += this.half(at);
    }
    // A record that starts with its own length looks like a block of one.
    const isRecord =
      this.half(WORD) === length - WORD &&
      [...this.format.root.records].some((each) => each.length === length - WORD && !each.variants);
    return at === length && at > WORD && !isRecord;
  }

  private openBlock(at: number): number {
    const isLarge = this.byte(at) >= LARGE_BLOCK;
    const length = isLarge ? (this.half(at) - LARGE_BLOCK * 256) * 0x10000 + this.half(at + 2) : this.half(at);
    this.leftInBlock = this.form.countsItself ? length - WORD : length;
    if (this.leftInBlock < WORD || (!isLarge && this.half(at + 2) !== 0))
      throw this.wrong(at, 'a block descriptor word');
    return WORD;
  }

  /** Returns how much it took, which is nothing until the record is whole. */
  private readRecord(at: number): number {
    const length = this.half(at) + (this.form.countsItself ? 0 : WORD);
    const piece = this.byte(at + 2);
    const continues = piece === PIECE.last || piece === PIECE.middle;
    if (length < WORD || piece > PIECE.middle || this.byte(at + 3) !== 0 || continues !== (this.pieces !== undefined)) {
      throw this.wrong(at, 'a record descriptor word');
    }
    if (this.isBlocked && length > this.leftInBlock) throw this.wrong(at, 'the word of a record that fits its block');
    if (at + length > this.text.length) return 0;
    if (this.isBlocked) this.leftInBlock -= length;
    const record = (this.pieces ?? '') + this.text.slice(at + WORD, at + length);
    if (record.length > this.limits.recordLength) {
      throw limitError(this.limits, 'recordLength', 'This record', this.handler.nextPlace());
    }
    this.pieces = piece === PIECE.first || piece === PIECE.middle ? record : undefined;
    if (this.pieces !== undefined) return length;
    this.handler.record(record);
    this.start = { offset: this.base + at + length, leftInBlock: this.isBlocked ? this.leftInBlock : undefined };
    return length;
  }

  private wrong(at: number, expected: string): Error {
    const reason =
      `Expected ${expected}, found the bytes ${hexOf(this.text.slice(at, at + WORD), this.format.units)}. ` +
      'Check that the file was copied with its descriptor words, and the option "rdwCountsItself".';
    return errors.error('FIXED_BAD_DESCRIPTOR', reason, this.handler.nextPlace());
  }
}

/** A part of a file of blocks as a file of its own: a block that it cuts gets a word with the length that remains. */
export function* withBlockWords(
  options: FixedWidthReaderOptions,
  { start, end, left, isLast }: { start: number; end: number; left: number; isLast: boolean },
  read: (start: number, end: number) => Buffer,
): Generator<Buffer> {
  const counted = options.rdwCountsItself === false ? 0 : WORD;
  for (let [at, length] = [start, left]; at < end; length = 0) {
    if (length === 0) {
      const word = read(at, Math.min(end, (at += WORD)));
      if (word.length < WORD) {
        yield word;
        return;
      }
      length = ((word[0] ?? 0) < LARGE_BLOCK ? word.readUInt16BE() : word.readUInt32BE() - LARGE) - counted;
    }
    const stop = Math.min(end, at + Math.max(length, 1));
    // A block that the file itself cuts short stays so.
    const size = (isLast ? length : stop - at) + counted;
    const word = Buffer.alloc(WORD);
    word.writeUInt32BE(size > LONGEST ? size + LARGE : size * 0x10000);
    yield word;
    for (; at < stop; at = Math.min(stop, at + LONGEST)) yield read(at, Math.min(stop, at + LONGEST));
  }
}
