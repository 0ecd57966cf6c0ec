import { limitError, type Limits, quote } from '@transloom/stream-core';
import type { TextPlace } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { NameTable } from './name-table.js';
import { END_OF_CHUNK, SaxesParser, State } from './saxes-internals.js';
import { BARE_AMPERSAND, explainSyntax } from './syntax-messages.js';
import type { RawAttribute, TokenHandler } from './token-handler.js';

/** Knows a document's own entities. */
export interface EntitySource {
  /** Takes the text after `<!DOCTYPE`, which stands at `place`. */
  declare(doctype: string, place: TextPlace): void;
  /** The text of a reference. In content, an entity with markup sends its tokens to the handler instead. */
  expand(name: string, inAttribute: boolean, place: TextPlace): string;
}

/** What a tokenizer works with. */
export interface TokenizerParts {
  handler: TokenHandler;
  names: NameTable;
  entities: EntitySource;
  limits: Limits;
}

const LESS_THAN = 0x3c;
const BUILT_IN_REFERENCE = /^(?:#|(?:amp|lt|gt|quot|apos)$)/;
const ENDS_REFERENCE = /[^\w#.:\u0080-\uFFFF-]/g;
const LONG_TEXT = 1024;

/** saxes, with exact places, limits, entities and errors that do not depend on where chunks split. */
export class Tokenizer extends SaxesParser {
  private readonly handler: TokenHandler;
  private readonly names: NameTable;
  private readonly limits: Limits;
  private readonly entities: EntitySource;
  private attributes: RawAttribute[] | undefined;
  /** The start of a long value, taken over from saxes. */
  private held = '';
  private sawMarkup = false;
  private endsInReturn = false;
  private readonly markup = { line: 1, column: 1, position: 0 };
  private readonly value: TextPlace = { line: 1, column: 1 };
  private readonly reference: TextPlace = { line: 1, column: 1 };

  /** With `fragment`, it reads an entity's text: any content, without a root. */
  constructor(
    { handler, names, entities, limits }: TokenizerParts,
    private readonly fragment = false,
  ) {
    super({ fragment });
    this.handler = handler;
    this.names = names;
    this.entities = entities;
    this.limits = limits;
    // V8 makes a function that is written straight into a property long-lived, and with it the whole run.
    const onText = (text: string): void => handler.text(text);
    const onCdata = (text: string): void => handler.text(this.whole(text));
    const onComment = (text: string): void => handler.comment(this.whole(text), this.markup.line, this.markup.column);
    const onInstruction = ({ target, body }: { target: string; body: string }): void =>
      handler.instruction(target, this.whole(body), this.markup.line, this.markup.column);
    const onDoctype = (text: string): void => entities.declare(this.whole(text), this.markupPlace());
    // Set by name: saxes' own `on` sets them by key, which makes the parser a slow dictionary.
    this.textHandler = onText;
    this.cdataHandler = onCdata;
    this.commentHandler = onComment;
    this.piHandler = onInstruction;
    this.doctypeHandler = onDoctype;
  }

  /** See `TextInput`. saxes keeps a carriage return back until it sees what follows. */
  uncounted(): TextPlace & { text: string } {
    return { ...this.next(), text: this.endsInReturn ? '\r' : '' };
  }

  feed(text: string): void {
    this.endsInReturn = text.endsWith('\r');
    this.write(text);
    // saxes leaves its index at or past the end of a chunk that it has already counted.
    this.i = 0;
    if (this.inText()) this.flushText();
    else this.holdText();
    if (this.state >= State.firstInTag) this.checkTagLength();
    if (Math.max(this.entity.length, this.piTarget.length) > this.limits.valueLength) throw this.valueTooLong();
  }

  /** Whether it stands in the root's content, and holds no part of a token. */
  get isAtRest(): boolean {
    return this.state === State.text && this.tags.length > 0 && this.text === '' && this.forbiddenState === 0;
  }

  /** That of the next character. */
  next(): TextPlace {
    return { line: this.line, column: this.columnIndex + 1 };
  }

  moveTo({ line, column }: TextPlace): void {
    this.line = line;
    this.positionAtNewLine = this.position + 1 - column;
  }

  finish(): void {
    if (this.state > State.beginWhitespace && this.state !== State.text) {
      if (this.state === State.openWaka) Object.assign(this.markup, this.last());
      const place = this.state === State.entity ? { ...this.reference } : this.markupPlace();
      throw this.syntaxError('The input ends inside this markup. Is the file cut short?', place);
    }
    const open = this.tags.at(-1);
    if (open) throw this.syntaxError(`The input ends before "</${open.name}>". Is the file cut short?`, this.next());
    if (!this.sawRoot) throw this.syntaxError('Expected an XML element, but the input has none.', this.next());
    this.close();
  }

  protected override fail(message: string): never {
    // In smaller chunks, a limit would have been met before this fault.
    if (this.state >= State.firstInTag) this.checkTagLength();
    const isLong = this.position - this.markup.position > Math.max(this.limits.valueLength, LONG_TEXT);
    if (isLong && !this.inText()) throw this.valueTooLong();
    const place = message.includes('entity') ? { ...this.reference } : this.last();
    const reason = explainSyntax(message, this.chunk.charAt(this.i - 1));
    throw this.syntaxError(reason, message.includes('one root') ? this.markupPlace() : place);
  }

  protected override sText(): void {
    if (this.tags.length > 0 || this.fragment) {
      this.handleTextInRoot();
      return;
    }
    const code = this.skipSpaces();
    if (code === LESS_THAN) this.state = State.openWaka;
    else if (code !== END_OF_CHUNK) {
      const expected = this.sawRoot ? 'nothing after the root element' : 'an XML element';
      throw this.syntaxError(`Expected ${expected}, found ${quote(String.fromCodePoint(code))}.`, this.last());
    }
  }

  protected override sOpenWaka(): void {
    this.markup.line = this.line;
    this.markup.column = this.columnIndex;
    this.markup.position = this.position;
    // Blank lines before the declaration are common in saved files, and change no value.
    if (!this.sawRoot && !this.sawMarkup) this.xmlDeclPossible = true;
    this.sawMarkup = true;
    super.sOpenWaka();
  }

  protected override sAttribValue(): void {
    super.sAttribValue();
    this.value.line = this.line;
    this.value.column = this.columnIndex + 1;
  }

  // Left alone, saxes would look for the ";" of a bare ampersand through the rest of the file.
  protected override sEntity(): void {
    if (this.entity === '') {
      this.reference.line = this.line;
      this.reference.column = this.columnIndex;
    }
    ENDS_REFERENCE.lastIndex = this.i;
    const end = ENDS_REFERENCE.exec(this.chunk)?.[0] ?? ';';
    if (end !== ';') throw this.syntaxError(BARE_AMPERSAND, { ...this.reference });
    super.sEntity();
  }

  protected override parseEntity(name: string): string {
    if (BUILT_IN_REFERENCE.test(name)) return super.parseEntity(name);
    const inAttribute = this.entityReturnState !== State.text;
    if (!inAttribute) this.flushText();
    return this.entities.expand(name, inAttribute, { ...this.reference });
  }

  protected override pushAttribPlain(name: string, value: string): void {
    const { line, column } = this.value;
    this.attributes ??= [];
    if (
      this.attributes.push({ name: this.names.get(name), value: this.whole(value), line, column }) > this.limits.fields
    ) {
      throw limitError(this.limits, 'fields', 'The number of attributes', this.markupPlace());
    }
  }

  protected override openTag(): void {
    const name = this.names.get(this.tag.name);
    const { attributes } = this;
    this.checkTagLength();
    this.attributes = undefined;
    this.state = State.text;
    this.tags.push(name);
    this.handler.start(name, attributes, this.markup.line, this.markup.column);
  }

  protected override openSelfClosingTag(): void {
    this.openTag();
    this.endElement();
  }

  protected override closeTag(): void {
    this.checkTagLength();
    const open = this.tags.at(-1);
    if (open?.name !== this.name) {
      const expected = open ? quote(`</${open.name}>`) : 'no end tag';
      throw this.syntaxError(`Expected ${expected}, found ${quote(`</${this.name}>`)}.`, this.markupPlace());
    }
    this.name = '';
    this.state = State.text;
    this.endElement();
  }

  private endElement(): void {
    this.tags.pop();
    if (this.tags.length === 0) this.closedRoot = true;
    this.handler.end();
  }

  private inText(): boolean {
    return (this.state === State.entity ? this.entityReturnState : this.state) === State.text;
  }

  private flushText(): void {
    if (this.text === '') return;
    this.handler.text(flattened(this.text));
    this.text = '';
  }

  private holdText(): void {
    if (this.text.length < LONG_TEXT) return;
    // One character stays, because saxes takes empty text for the start of a value.
    this.held += this.text.slice(0, -1);
    this.text = this.text.slice(-1);
    if (this.held.length >= this.limits.valueLength) throw this.valueTooLong();
  }

  private whole(rest: string): string {
    const text = this.held + rest;
    this.held = '';
    if (text.length > this.limits.valueLength) throw this.valueTooLong();
    return text;
  }

  private checkTagLength(): void {
    if (this.position - this.markup.position < this.limits.recordLength) return;
    throw limitError(this.limits, 'recordLength', 'This tag', this.markupPlace());
  }

  private valueTooLong(): Error {
    return limitError(this.limits, 'valueLength', 'A value here', this.markupPlace());
  }

  private markupPlace(): TextPlace {
    return { line: this.markup.line, column: this.markup.column };
  }

  private last(): TextPlace {
    return { line: this.line, column: Math.max(1, this.columnIndex) };
  }

  private syntaxError(reason: string, place: TextPlace): Error {
    return errors.error('XML_SYNTAX', reason, place);
  }
}

/** Reading a character makes V8 join a string's many small parts, which would take many times its size. */
function flattened(text: string): string {
  text.charCodeAt(0);
  return text;
}
