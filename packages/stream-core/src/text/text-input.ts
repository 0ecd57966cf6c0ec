import { type Diagnostic, quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';
import { findCharset, getCharset } from './charset.js';
import type { Charset, Decode } from './charset-type.js';
import { EBCDIC_SAMPLE, isPlainlyAscii, sniffEbcdic, sniffedLength, VARIES_BY_PAGE } from './ebcdic.js';
import { FOREIGN_SAMPLE, isPacked, recogniseForeignFile } from './foreign-files.js';
import { JAPANESE_ADVICE, JapaneseWatch } from './iso-2022-jp.js';
import { endOfText, type TextPlace, TextPosition } from './position.js';

/** The encoding that a file's first four bytes show: by a byte-order mark, or by the zeros of UTF-16. */
export function sniffEncoding(head: Buffer): string | undefined {
  const hex = head.toString('hex', 0, 4);
  if (hex.startsWith('efbbbf')) return 'utf-8';
  if (hex === 'fffe0000') return 'utf-32le';
  if (hex === '0000feff') return 'utf-32be';
  if (/^(fffe|(?!00)..00(?!00)..00)/.test(hex)) return 'utf-16le';
  if (/^(feff|00(?!00)..00(?!00)..)/.test(hex)) return 'utf-16be';
  return undefined;
}

/** How a `TextInput` learns the encoding. What the first bytes show wins, then `encoding`, then `declared`. */
export interface TextInputOptions {
  /** The user's choice. */
  encoding?: string | Charset;
  /** Finds the encoding that the document names in its first `length` bytes (fewer if it is shorter). */
  declared?: { length: number; find(head: Buffer): string | undefined };
  /** Hears of doubts about an encoding that nothing names. With it, EBCDIC is read even if its page is a guess. */
  warn?: (warning: Diagnostic) => void;
}

/** A reader that counts lines itself. */
export interface LineCounter {
  /** The end of the text that it has been given and has not counted yet, and the place where that starts. */
  uncounted(): TextPlace & { text: string };
  /** Reads what it can of that text before bad bytes are reported, so that the error does not depend on the chunks. */
  catchUp?(): void;
}

const CTRL_Z = '\x1a';

/**
 * Decodes a reader's input across chunk borders, as UTF-8 unless told or shown otherwise. It drops a byte-order mark
 * and a final Ctrl-Z. At bytes that the encoding does not allow, it hands over the text before them and throws.
 */
export class TextInput {
  private head: Buffer = Buffer.alloc(0);
  private charset: Charset | undefined;
  private decode: Decode | undefined;
  private atStart = true;
  private heldCtrlZ = false;
  private readonly position = new TextPosition();
  private counter: LineCounter | undefined;
  private endsInReturn = false;
  private readonly chosen: Charset | undefined;
  /** While the encoding is a guess: finds the first place in a text where that matters. */
  private doubt: { find(text: string): number; reason: string } | undefined;

  constructor(
    private readonly options: TextInputOptions,
    private readonly onText: (text: string) => void,
  ) {
    const { encoding } = options;
    this.chosen = typeof encoding === 'string' ? getCharset(encoding) : encoding;
  }

  /** Whether the input is a workbook or a compressed file, which is refused. */
  get isPacked(): boolean {
    return isPacked(this.head);
  }

  /** Whether its encoding is known, and lets the input be cut after any ASCII character. */
  get canBeCut(): boolean {
    return /^(?:utf-8|iso-8859-\d+|windows-125\d)$/.test(this.charset?.name ?? '');
  }

  /** From now on it asks for the place of a fault, which spares counting every line twice. */
  leaveLinesTo(counter: LineCounter): void {
    this.counter = counter;
  }

  write(bytes: Buffer): void {
    if (this.decode) this.deliver(this.decode, bytes);
    else {
      this.head = Buffer.concat([this.head, bytes]);
      if (this.head.length >= Math.max(this.neededLength(), this.options.declared?.length ?? 0)) this.start();
    }
  }

  end(): void {
    this.deliver(this.decode ?? this.start());
  }

  private neededLength(): number {
    const { chosen, head } = this;
    if (isPacked(head)) return FOREIGN_SAMPLE;
    return chosen?.table?.isEbcdic ? EBCDIC_SAMPLE : sniffedLength(head);
  }

  private start(): Decode {
    const packed = isPacked(this.head) && recogniseForeignFile(this.head);
    if (packed) throw errors.error('BAD_ENCODING', packed.reason, { line: 1, column: 1 });
    const shown = sniffEncoding(this.head);
    this.charset = shown ? getCharset(shown) : (this.chosen ?? this.shownEbcdic() ?? this.declaredCharset());
    if (this.charset.table?.isEbcdic && isPlainlyAscii(this.head)) {
      const reason =
        `Expected EBCDIC (${this.charset.name}), but the input is ASCII. It may have been converted on its way. ` +
        'Set the option "encoding" to the real one, such as utf-8.';
      throw errors.error('BAD_ENCODING', reason, { line: 1, column: 1 });
    }
    this.decode = this.charset.createDecoder();
    this.deliver(this.decode, this.head);
    return this.decode;
  }

  private shownEbcdic(): Charset | undefined {
    const { declared, warn } = this.options;
    const name = sniffEbcdic(this.head);
    if (name === undefined) return undefined;
    const guessed = getCharset(name);
    const start = guessed.createDecoder()(this.head.subarray(0, declared?.length ?? 0)).text;
    const named = findCharset(declared?.find(Buffer.from(start, 'latin1')) ?? 'utf-8');
    if (named?.table?.isEbcdic) return named;
    const reason =
      `The input is EBCDIC, and was read as ${name}. Other pages have another character here. ` +
      'Set the option "encoding" to its page to settle it.';
    this.doubt = { find: (text) => text.search(VARIES_BY_PAGE), reason };
    return warn && guessed;
  }

  private declaredCharset(): Charset {
    const { declared, warn } = this.options;
    const name = declared?.find(this.head.subarray(0, declared.length)) ?? 'utf-8';
    const charset = findCharset(name);
    if (warn && charset?.name === 'utf-8') {
      const watch = new JapaneseWatch();
      this.doubt = { find: (text) => watch.find(text), reason: JAPANESE_ADVICE };
    }
    if (charset) return charset;
    const reason = `The input names the unknown encoding ${quote(name)}. Set the option "encoding" to the real one.`;
    throw errors.error('BAD_ENCODING', reason, { line: 1, column: 1 });
  }

  private deliver(decode: Decode, bytes?: Buffer): void {
    const decoded = decode(bytes);
    let { text } = decoded;
    if (text !== '') {
      if (this.atStart && text.startsWith('\uFEFF')) text = text.slice(1);
      this.atStart = false;
      if (this.heldCtrlZ) text = CTRL_Z + text;
      this.heldCtrlZ = text.endsWith(CTRL_Z);
      if (this.heldCtrlZ) text = text.slice(0, -1);
      this.advance(text);
      if (text !== '') this.onText(text);
    }
    if (decoded.valid) return;
    this.counter?.catchUp?.();
    const reason =
      `The input is not valid ${this.charset?.name.toUpperCase() ?? 'text'} here. ` +
      'Set the option "encoding" to the one it was saved in, such as windows-1252.';
    throw errors.error('BAD_ENCODING', reason, this.placeAfter(''));
  }

  private advance(text: string): void {
    const { doubt } = this;
    const at = doubt?.find(text) ?? -1;
    if (doubt && at >= 0) {
      this.doubt = undefined;
      this.options.warn?.(errors.diagnostic('GUESSED_ENCODING', doubt.reason, this.placeAfter(text.slice(0, at))));
    }
    if (!this.counter) this.position.advance(text);
    if (text !== '') this.endsInReturn = text.endsWith('\r');
  }

  /** The place after all that has been handed over, and this text. */
  private placeAfter(more: string): TextPlace {
    const start = this.counter?.uncounted();
    const text = start?.text ?? '';
    // The second half of a line break may come after the first has been counted.
    const rest = text === '' && this.endsInReturn ? more.replace(/^\n/, '') : more;
    return endOfText(text + rest, start ?? this.position);
  }
}

/** The text of a whole small file, decoded as `TextInput` does it. */
export function decodeText(bytes: Buffer, options: TextInputOptions = {}): string {
  let whole = '';
  const input = new TextInput(options, (text) => (whole += text));
  input.write(bytes);
  input.end();
  return whole;
}
