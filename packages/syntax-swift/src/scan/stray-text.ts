import { quote } from '@transloom/stream-core';
import type { Place } from './handler.js';
import type { Warnings } from './warnings.js';

const LONGEST_PREAMBLE = 2000;
const CONTROL_CHARACTER = /[^\P{Cc}\t\n]/u;

/** Gathers text between messages: the preamble of a bare statement if one follows, and otherwise a warning. */
export class StrayText {
  private text = '';
  private place: Place | undefined;

  constructor(private readonly warnings: Warnings) {}

  /** The start of the text, and its place, if there is any. */
  get first(): (Place & { text: string }) | undefined {
    return this.place && { ...this.place, text: this.text };
  }

  add(text: string, place: Place): void {
    if (this.text.length <= LONGEST_PREAMBLE) this.text += (this.place ? '\n' : '') + text.trimEnd();
    this.place ??= place;
  }

  takePreamble(): string | undefined {
    const { text } = this;
    if (text === '' || text.length > LONGEST_PREAMBLE || CONTROL_CHARACTER.test(text)) {
      this.skip();
      return undefined;
    }
    this.clear();
    return text;
  }

  skip(): void {
    if (!this.place) return;
    this.warnings.add('SWIFT_STRAY_TEXT', `The text ${quote(this.text)} is in no message, and is skipped.`, this.place);
    this.clear();
  }

  private clear(): void {
    this.text = '';
    this.place = undefined;
  }
}
