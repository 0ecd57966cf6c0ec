const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

/**
 * A text as an array, which V8 scans much faster than a string. A zero follows the text. XML allows none, so every
 * loop stops there without watching the length.
 */
export class CodeUnits {
  codes = new Uint16Array(0);
  private bytes = Buffer.alloc(0);

  copy(text: string): void {
    if (this.codes.length <= text.length) {
      this.codes = new Uint16Array(2 * text.length + 1);
      this.bytes = Buffer.from(this.codes.buffer);
    }
    const size = this.bytes.write(text, 'utf16le');
    if (IS_BIG_ENDIAN) this.bytes.subarray(0, size).swap16();
    this.codes[text.length] = 0;
  }
}

/** Whether a name stands at that index. */
export function standsAt(name: readonly number[], codes: Uint16Array, start: number): boolean {
  for (let at = 0; at < name.length; at++) if (codes[start + at] !== name[at]) return false;
  return true;
}
