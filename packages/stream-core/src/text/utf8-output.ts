import type { Output } from '../stages/stage.js';

const FIRST_ROOM = 2048;
const MOST_GATHERED = 256 * 1024;
const MOST_BYTES_FOR_A_UNIT = 3;
/** Longer text is faster through Node's encoder than through a loop. */
const LONGEST_COPIED = 48;
const FIRST_NOT_ASCII = 0x80;
const FIRST_OF_THREE_BYTES = 0x800;
const FIRST_SURROGATE = 0xd800;

/** What `copyText` gives for a text that needs more care. */
export const NOT_COPIED = -1;

/** How a format writes the ASCII characters that it cannot take as they are. */
export class Escapes {
  readonly isSpecial = new Uint8Array(FIRST_NOT_ASCII);
  readonly spellings = new Array<string | undefined>(FIRST_NOT_ASCII).fill(undefined);
  /** The most bytes that one code unit can take. */
  readonly widest: number;

  /** A text with any character of `refused` is not copied. The spellings are ASCII. */
  constructor(refused: string, spellings: Readonly<Record<string, string>> = {}) {
    for (const character of refused + Object.keys(spellings).join('')) {
      this.isSpecial[character.charCodeAt(0)] = 1;
      this.spellings[character.charCodeAt(0)] = spellings[character];
    }
    this.widest = Math.max(MOST_BYTES_FOR_A_UNIT, ...Object.values(spellings).map(({ length }) => length));
  }
}

const viewOf = ({ buffer, byteOffset, length }: Buffer): DataView => new DataView(buffer, byteOffset, length);

/** Gathers UTF-8. A writer's fast path extends it, and puts plain values straight into `bytes` without joining them. */
export class Utf8Output implements Output {
  protected bytes = Buffer.allocUnsafe(FIRST_ROOM);
  protected view = viewOf(this.bytes);
  protected size = 0;
  /** The length of `bytes`, which V8 reads faster from here. */
  protected room = FIRST_ROOM;

  constructor(private readonly output: Output) {}

  write(data: string | Buffer): void {
    const { length } = data;
    if (typeof data !== 'string' || length * MOST_BYTES_FOR_A_UNIT > MOST_GATHERED) {
      this.flush();
      this.output.write(typeof data === 'string' ? Buffer.from(data) : data);
      return;
    }
    this.reserve(length * MOST_BYTES_FOR_A_UNIT);
    const { bytes, size } = this;
    let at = 0;
    if (length <= LONGEST_COPIED) {
      for (let code; at < length && (code = data.charCodeAt(at)) < FIRST_NOT_ASCII; at++) bytes[size + at] = code;
    }
    this.size += at === length ? length : bytes.write(data, size);
  }

  /** Hands on what it has gathered. */
  flush(): void {
    if (this.size > 0) this.output.write(Buffer.from(this.bytes.subarray(0, this.size)));
    this.size = 0;
  }

  /** Puts a text at `start`, where there has to be room for it, and gives its end. It leaves `size` alone. */
  protected copyText(text: string, start: number, escapes: Escapes): number {
    const { bytes } = this;
    const { isSpecial } = escapes;
    const { length } = text;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code >= FIRST_NOT_ASCII || isSpecial[code] === 1) return this.copyRest(text, at, start + at, escapes);
      bytes[start + at] = code;
    }
    return start + length;
  }

  private copyRest(text: string, from: number, start: number, { isSpecial, spellings }: Escapes): number {
    const { bytes } = this;
    let end = start;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= FIRST_SURROGATE) return NOT_COPIED;
      if (code >= FIRST_NOT_ASCII) {
        if (code < FIRST_OF_THREE_BYTES) bytes[end++] = 0xc0 | (code >> 6);
        else {
          bytes[end++] = 0xe0 | (code >> 12);
          bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
        }
        bytes[end++] = 0x80 | (code & 0x3f);
      } else if (isSpecial[code] === 0) bytes[end++] = code;
      else {
        const spelling = spellings[code];
        if (spelling === undefined) return NOT_COPIED;
        for (let index = 0; index < spelling.length; index++) bytes[end++] = spelling.charCodeAt(index);
      }
    }
    return end;
  }

  /** Makes room for so many bytes after `size`. It may flush, and replace `bytes` and `view`. */
  protected reserve(byteLength: number): void {
    if (this.size + byteLength > this.room) this.makeRoom(byteLength);
  }

  private makeRoom(byteLength: number): void {
    this.flush();
    const room = Math.max(byteLength, Math.min(2 * this.room, MOST_GATHERED));
    if (room === this.room) return;
    this.room = room;
    this.bytes = Buffer.allocUnsafe(room);
    this.view = viewOf(this.bytes);
  }
}
