import { type Charset, getCharset, sniffEncoding, TextInput, TransloomError } from '@transloom/stream-core';
import { recogniseForeignFile } from '@transloom/stream-core/internal';
import { fromBytes, type Units } from '@transloom/syntax-fixedwidth';
import { errors } from './errors.js';

/** What to do about bytes that make no text. */
export const ENCODING_ADVICE =
  'Set the option "encoding" to the one it was saved in, such as windows-1252, or cp037 for EBCDIC.';

const BYTE_ORDER_MARK = Buffer.from('\uFEFF');

/** Turns bytes into the units that widths count. */
export class RecordInput {
  /** The encoding of text columns, where records are held as bytes. A byte-order mark changes it. */
  charset: Charset | undefined;
  private readonly text: TextInput | undefined;
  private held = Buffer.alloc(0);
  private head: Buffer | undefined = Buffer.alloc(0);

  constructor(
    private readonly units: Units,
    private readonly hasBinary: boolean,
    private readonly onUnits: (units: string) => void,
    /** Given where descriptor words would be a surprise: whether the input has them, once that is known. */
    private hasDescriptors?: (head: Buffer, isWhole: boolean) => boolean | undefined,
  ) {
    if (units.kind === 'characters') this.text = new TextInput({ encoding: units.charset }, onUnits);
    if (units.kind === 'bytes') this.charset = units.charset;
  }

  /** Call it without bytes at the end. */
  write(bytes?: Buffer): void {
    if (!this.hasDescriptors) {
      this.convert(bytes);
      return;
    }
    const held = bytes && this.held.length === 0 ? bytes : Buffer.concat([this.held, ...(bytes ? [bytes] : [])]);
    const found = this.hasDescriptors(held, bytes === undefined);
    if (found === undefined) {
      this.held = Buffer.from(held);
      return;
    }
    if (found) {
      const reason =
        'This looks like a file of variable-length records, each behind a descriptor word. ' +
        'Set the option "recordDelimiter" to rdw, or to none if these bytes are data.';
      throw errors.error('FIXED_BAD_DESCRIPTOR', reason, { line: 1, column: 1 });
    }
    this.hasDescriptors = undefined;
    this.held = Buffer.alloc(0);
    this.convert(held);
    if (!bytes) this.convert();
  }

  private convert(bytes?: Buffer): void {
    if (this.text) this.decode(this.text, bytes);
    else if (!this.head) this.onUnits(bytes ? fromBytes(this.units, bytes) : '');
    else {
      if (bytes) this.head = Buffer.concat([this.head, bytes]);
      if (!bytes || this.head.length >= 4) this.start(this.head);
    }
  }

  private decode(text: TextInput, bytes?: Buffer): void {
    try {
      if (bytes) text.write(bytes);
      else text.end();
    } catch (error) {
      if (!(error instanceof TransloomError) || error.code !== 'BAD_ENCODING') throw error;
      throw errors.error('FIXED_BAD_TEXT', `The input is not valid text here. ${ENCODING_ADVICE}`, error.location);
    }
  }

  private start(head: Buffer): void {
    this.head = undefined;
    const foreign = this.hasBinary ? undefined : recogniseForeignFile(head);
    if (foreign?.isText === false) throw errors.error('FIXED_BAD_TEXT', foreign.reason, { line: 1, column: 1 });
    const marked = head.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK);
    const isEbcdic = this.units.kind === 'ebcdic';
    // Binary columns and EBCDIC may look like UTF-16 by chance.
    const shown = marked || !(this.hasBinary || isEbcdic) ? sniffEncoding(head) : undefined;
    if (shown !== undefined && (isEbcdic || !marked)) {
      const expected = isEbcdic ? 'EBCDIC' : 'text whose widths count bytes';
      const reason = `Expected ${expected}, found ${shown.toUpperCase()}. Check the options "encoding" and "widths".`;
      throw errors.error('FIXED_BAD_TEXT', reason, { line: 1, column: 1 });
    }
    if (marked) this.charset = getCharset('utf-8');
    this.onUnits(fromBytes(this.units, marked ? head.subarray(BYTE_ORDER_MARK.length) : head));
  }
}
