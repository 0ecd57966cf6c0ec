import { type Location, quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';
import type { Output } from '../stages/stage.js';
import { codePointOf } from './characters.js';
import type { Charset } from './charset-type.js';

/** Encodes a writer's text. A character that the encoding lacks is an error at the place that `locate` gives. */
export class TextOutput {
  private readonly isUtf8: boolean;

  constructor(
    private readonly output: Output,
    private readonly charset: Charset,
    private readonly locate: () => Location,
  ) {
    this.isUtf8 = charset.name === 'utf-8';
  }

  write(text: string): void {
    const data = this.isUtf8 && text.isWellFormed() ? text : this.charset.encode(text);
    if (data === undefined) throw this.notEncodable(text);
    this.output.write(data);
  }

  private notEncodable(text: string): Error {
    const character = Array.from(text).find((each) => !this.charset.encode(each)) ?? text;
    const reason =
      `${this.charset.name.toUpperCase()} cannot carry the character ${quote(character)} (U+${codePointOf(character)}). ` +
      'Change the value, or set the option "encoding".';
    return errors.error('NOT_ENCODABLE', reason, this.locate());
  }
}
