import {
  characterPattern,
  composite,
  type Delimiters,
  type EnvelopedStandard,
  type Field,
  replaceEach,
  serviceCharacters,
  trimValues,
  type Value,
} from '@transloom/syntax-edi';

const codeOf = (character: string): number => (character === '' ? -1 : character.charCodeAt(0));

/** Splits text by one set of delimiters. This is the plain path, which can read any segment. */
export class Splitter {
  /** Character codes for the fast path, or -1 for none. */
  readonly element: number;
  readonly component: number;
  readonly repetition: number;
  readonly subcomponent: number;

  constructor(
    readonly delimiters: Delimiters,
    /** Keeps the character after it from delimiting, or is `''`. */
    private readonly release: string,
    private readonly unescape: (text: string) => string,
  ) {
    this.element = codeOf(delimiters.elementDelimiter);
    this.component = codeOf(delimiters.componentDelimiter);
    this.repetition = codeOf(delimiters.repetitionDelimiter);
    this.subcomponent = codeOf(delimiters.subcomponentDelimiter);
  }

  /** The elements of the text that follows a tag and its delimiter. */
  fields(text: string): Field[] {
    return this.split(text, this.delimiters.elementDelimiter).map((element) => this.field(element));
  }

  field(text: string): Field {
    return trimValues(this.split(text, this.delimiters.repetitionDelimiter).map((each) => this.repetitionValue(each)));
  }

  /** How many values a text holds at most. */
  count(text: string): number {
    const release = codeOf(this.release);
    let count = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === release) at++;
      else if (code === this.element || code === this.component) count++;
      else if (code === this.repetition || code === this.subcomponent) count++;
    }
    return count;
  }

  private repetitionValue(text: string): Value {
    const { componentDelimiter, subcomponentDelimiter } = this.delimiters;
    const components = this.split(text, componentDelimiter);
    return composite(components.map((each) => composite(this.split(each, subcomponentDelimiter).map(this.unescape))));
  }

  private split(text: string, delimiter: string): string[] {
    if (delimiter === '' || !text.includes(delimiter)) return [text];
    if (this.release === '' || !text.includes(this.release)) return text.split(delimiter);
    const pieces: string[] = [];
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      if (text[at] === this.release) at++;
      else if (text[at] === delimiter) {
        pieces.push(text.slice(start, at));
        start = at + 1;
      }
    }
    pieces.push(text.slice(start));
    return pieces;
  }
}

/** Drops the escape character before any of the characters that the pattern `releasable` matches. */
function unreleaser(escapeCharacter: string, releasable: string): (text: string) => string {
  if (escapeCharacter === '') return (text) => text;
  const released = new RegExp(`${characterPattern(escapeCharacter)}(${releasable})`, 'g');
  return (text) => (text.includes(escapeCharacter) ? replaceEach(text, released, ([, kept = '']) => kept) : text);
}

/** The splitter for X12 or EDIFACT. X12's escape is a local habit, so before an ordinary character it is text. */
export function releasingSplitter(standard: EnvelopedStandard, delimiters: Delimiters): Splitter {
  const { escapeCharacter } = delimiters;
  const releasable = standard === 'x12' ? `[${serviceCharacters(delimiters)}]` : '[^]';
  return new Splitter(delimiters, escapeCharacter, unreleaser(escapeCharacter, releasable));
}
