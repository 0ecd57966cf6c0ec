import { type Charset, type Diagnostic, getCharset, sniffEncoding, TextInput } from '@transloom/stream-core';
import { sniffEbcdic, sniffedLength } from '@transloom/stream-core/internal';

/**
 * What the characters of raw text are. `bytes`: one for each byte, in an encoding that the document names.
 * `utf-8`: the same, known to be UTF-8. `text`: real characters.
 */
export type RawKind = 'bytes' | 'utf-8' | 'text';

const MARK_BYTES = 3;
const NO_BYTES = Buffer.alloc(0);

/** The length of the bytes without a UTF-8 sequence of two or three that may be unfinished at their end. */
function uncutLength(bytes: Buffer): number {
  const { length } = bytes;
  if ((bytes[length - 1] ?? 0) >= 0xc2) return length - 1;
  return (bytes[length - 1] ?? 0) >= 0x80 && (bytes[length - 2] ?? 0) >= 0xe0 ? length - 2 : length;
}

/**
 * Hands on input undecoded where it can, because each interchange or message names its own character set and payloads
 * are counted in bytes. A delimiter or a byte-order mark is never cut in two.
 */
export class RawInput {
  kind: RawKind = 'bytes';
  /** The encoding that the option names or that EBCDIC shows, if the text has been decoded from it. */
  charset: Charset | undefined;
  private held: Buffer = NO_BYTES;
  private started = false;
  private decoded: TextInput | undefined;

  constructor(
    private readonly encoding: string | undefined,
    private readonly onText: (text: string) => void,
    private readonly warn: (warning: Diagnostic) => void,
  ) {}

  /** Whether it hands on bytes as they are, and holds none. */
  get isAtRest(): boolean {
    return !this.decoded && this.held.length === 0;
  }

  write(chunk: Buffer): void {
    this.held = this.held.length === 0 ? chunk : Buffer.concat([this.held, chunk]);
    if (this.started || this.held.length >= sniffedLength(this.held)) this.deliver(false);
  }

  end(): void {
    this.deliver(true);
    this.decoded?.end();
  }

  private deliver(ended: boolean): void {
    if (!this.started) this.start();
    const length = ended || this.decoded ? this.held.length : uncutLength(this.held);
    const bytes = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    if (this.decoded) this.decoded.write(bytes);
    else if (length > 0) this.onText(bytes.toString('latin1'));
  }

  private start(): void {
    this.started = true;
    const shown = sniffEncoding(this.held);
    const encoding = shown ?? this.encoding ?? sniffEbcdic(this.held);
    if (encoding === undefined) return;
    if (shown === 'utf-8') this.held = this.held.subarray(MARK_BYTES);
    const charset = getCharset(encoding);
    this.kind = charset.name === 'utf-8' ? 'utf-8' : 'text';
    if (this.kind !== 'text') return;
    if (!shown) this.charset = charset;
    this.decoded = new TextInput({ encoding: this.encoding, warn: this.warn }, this.onText);
  }
}
