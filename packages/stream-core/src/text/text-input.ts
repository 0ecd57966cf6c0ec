import { quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';
import { type Charset, type Decode, findCharset, getCharset } from './charset.js';
import { TextPosition } from './position.js';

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
  encoding?: string;
  /** Finds the encoding that the document names in its first `length` bytes (fewer if it is shorter). */
  declared?: { length: number; find(head: Buffer): string | undefined };
}

const SNIFFED_BYTES = 4;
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

  constructor(
    private readonly options: TextInputOptions,
    private readonly onText: (text: string) => void,
  ) {}

  write(bytes: Buffer): void {
    if (this.decode) this.deliver(this.decode, bytes);
    else {
      this.head = Buffer.concat([this.head, bytes]);
      if (this.head.length >= Math.max(SNIFFED_BYTES, this.options.declared?.length ?? 0)) this.start();
    }
  }

  end(): void {
    this.deliver(this.decode ?? this.start());
  }

  private start(): Decode {
    const chosen = sniffEncoding(this.head) ?? this.options.encoding;
    this.charset = chosen === undefined ? this.declaredCharset() : getCharset(chosen);
    this.decode = this.charset.createDecoder();
    this.deliver(this.decode, this.head);
    return this.decode;
  }

  private declaredCharset(): Charset {
    const { declared } = this.options;
    const name = declared?.find(this.head.subarray(0, declared.length)) ?? 'utf-8';
    const charset = findCharset(name);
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
      this.position.advance(text);
      if (text !== '') this.onText(text);
    }
    if (decoded.valid) return;
    const { line, column } = this.position;
    const reason =
      `The input is not valid ${this.charset?.name.toUpperCase() ?? 'text'} here. ` +
      'Set the option "encoding" to the one it was saved in, such as windows-1252.';
    throw errors.error('BAD_ENCODING', reason, { line, column });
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
