import { limitError, type Limits, type Location, quote } from '@transloom/stream-core';
import { endOfText, remembered } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { Dtd } from './dtd.js';
import { characterOf, nestedTooDeep } from './references.js';

/** A file that a DTD names in a parameter entity. */
export interface DtdFile {
  text: string;
  file: string;
}

/** How a DTD is read. */
export interface DtdSettings {
  limits: Limits;
  /** Where the text starts. */
  start: Location;
  /** Reads a file that the file `from` names. Without it, such files are left unread. */
  load?: (systemId: string, from: string | undefined) => DtdFile;
}

type ParameterEntity = { text: string } | { systemId: string; from: string | undefined };

const SPACE = /[ \t\r\n]*/y;
const PARAMETER_REFERENCE = /%([^\s%;"'<>]+);/y;
const KEYWORD = /<!(ELEMENT|ATTLIST|ENTITY|NOTATION)(?=[\s%])/y;
const SECTION = /<!\[([^[]*)\[/y;
const QUOTED_OR_REFERENCE = /"[^"]*"|'[^']*'|%([^\s%;"'<>]+);/g;
const WORD = /"[^"]*"|'[^']*'|\([^()]*\)|[^\s"'(]+|\S/g;
const IN_ENTITY_VALUE = /%([^\s%;"'<>]+);|&(#[^\s&;]*);/g;

const unquoted = (word: string | undefined): string | undefined =>
  word !== undefined && /^["']./s.test(word) ? word.slice(1, -1) : undefined;

/** Reads the declarations of an internal subset or of a DTD file. */
export function parseDtd(text: string, settings: DtdSettings): Dtd {
  return new DtdParser(text, settings).parse();
}

class DtdParser {
  private readonly dtd: Dtd = { elements: new Map(), attributes: new Map(), entities: new Map() };
  private readonly parameters = new Map<string, ParameterEntity>();
  private readonly expanding = new Set<string>();
  private expanded = 0;
  private declared = 0;
  /** The index of the outermost declaration or reference being read. */
  private offset = 0;
  private file: string | undefined;

  constructor(
    private readonly source: string,
    private readonly settings: DtdSettings,
  ) {
    this.file = settings.start.file;
  }

  parse(): Dtd {
    this.countText(this.source.length);
    this.declarations(this.source);
    return this.dtd;
  }

  private declarations(text: string): void {
    let at = 0;
    let openSections = 0;
    const take = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      at += match?.[0].length ?? 0;
      return match?.[1];
    };
    for (take(SPACE); at < text.length; take(SPACE)) {
      if (this.expanding.size === 0) this.offset = at;
      let word: string | undefined;
      if (text.startsWith('<!--', at)) at = this.after('-->', text, at + 4);
      else if (text.startsWith('<?', at)) at = this.after('?>', text, at + 2);
      else if (openSections > 0 && text.startsWith(']]>', at)) [at, openSections] = [at + 3, openSections - 1];
      else if ((word = take(PARAMETER_REFERENCE))) this.within(word, (inner) => this.declarations(inner));
      else if ((word = take(SECTION))) {
        if (this.withParameters(word).trim() === 'IGNORE') at = this.afterIgnored(text, at);
        else openSections++;
      } else if ((word = take(KEYWORD))) {
        const end = this.declarationEnd(text, at);
        this.declare(word, this.withParameters(text.slice(at, end)).trim());
        at = end + 1;
      } else throw this.error(`Expected a declaration, found ${quote(text.slice(at, at + 20))}.`);
    }
    if (openSections > 0) throw this.error('Expected "]]>" to end a conditional section.');
  }

  private after(mark: string, text: string, from: number): number {
    const at = text.indexOf(mark, from);
    if (at < 0) throw this.error(`Expected ${quote(mark)} before the end of the DTD.`);
    return at + mark.length;
  }

  private afterIgnored(text: string, from: number): number {
    let depth = 1;
    for (const { 0: mark, index } of text.slice(from).matchAll(/<!\[|\]\]>/g)) {
      depth += mark === ']]>' ? -1 : 1;
      if (depth === 0) return from + index + mark.length;
    }
    throw this.error('Expected "]]>" to end a conditional section.');
  }

  private declarationEnd(text: string, from: number): number {
    for (let at = from; at < text.length;) {
      const character = text.charAt(at);
      if (character === '>') return at;
      at = character === '"' || character === "'" ? this.after(character, text, at + 1) : at + 1;
    }
    throw this.error('Expected ">" to end this declaration.');
  }

  private declare(keyword: string, body: string): void {
    this.countDeclaration();
    const words = body.match(WORD) ?? [];
    const [name] = words;
    if (name === undefined) throw this.error(`Expected a name after "<!${keyword}".`);
    if (keyword === 'ENTITY') this.declareEntity(name === '%', name === '%' ? words.slice(1) : words);
    else if (keyword === 'ATTLIST') this.declareAttributes(name, words.slice(1));
    else if (keyword === 'ELEMENT' && !this.dtd.elements.has(name)) {
      this.dtd.elements.set(name, body.slice(name.length).trim());
    }
  }

  private declareEntity(isParameter: boolean, [name = '', first, second, third]: string[]): void {
    const literal = unquoted(first);
    const systemId = unquoted(first === 'SYSTEM' ? second : first === 'PUBLIC' ? third : undefined);
    let entity: ParameterEntity;
    if (literal !== undefined) entity = { text: this.replacementText(literal) };
    else if (systemId !== undefined) entity = { systemId, from: this.file };
    else throw this.error(`Expected a quoted value for the entity ${quote(name)}.`);
    if ((isParameter ? this.parameters : this.dtd.entities).has(name)) return;
    if (isParameter) this.parameters.set(name, entity);
    else this.dtd.entities.set(name, 'text' in entity ? entity.text : undefined);
  }

  private declareAttributes(element: string, words: string[]): void {
    const declared = remembered(this.dtd.attributes, element, () => new Map());
    for (let at = 0; at < words.length;) {
      this.countDeclaration();
      const name = words[at++] ?? '';
      const type = words[at++] ?? '';
      if (type === 'NOTATION') at++;
      if (words[at] === '#FIXED') at++;
      const use = words[at++];
      const defaultValue = unquoted(use);
      if (defaultValue === undefined && use !== '#REQUIRED' && use !== '#IMPLIED') {
        throw this.error(`Expected a type and a default for the attribute ${quote(name)}.`);
      }
      if (!declared.has(name)) declared.set(name, { type, required: use === '#REQUIRED', defaultValue });
    }
  }

  private replacementText(literal: string): string {
    return literal.replace(IN_ENTITY_VALUE, (whole, parameter?: string, character?: string) => {
      if (parameter !== undefined) return this.within(parameter, (text) => text);
      const replacement = characterOf(character ?? '');
      if (replacement === undefined) throw this.error(`${quote(whole)} is not a character that XML allows.`);
      return replacement;
    });
  }

  private withParameters(body: string): string {
    return body.replace(QUOTED_OR_REFERENCE, (whole, name?: string) =>
      name === undefined ? whole : ` ${this.within(name, (text) => this.withParameters(text))} `,
    );
  }

  private within<Result>(name: string, read: (text: string) => Result): Result {
    const { load, limits } = this.settings;
    const entity = this.parameters.get(name);
    if (!entity) throw this.error(`The parameter entity ${quote(name)} is not declared.`);
    if (this.expanding.has(name)) throw this.error(`The parameter entity ${quote(name)} refers to itself.`);
    if (this.expanding.size >= limits.entityDepth) throw this.error(nestedTooDeep(limits));
    const outer = this.file;
    const content: Partial<DtdFile> | undefined = 'text' in entity ? entity : load?.(entity.systemId, entity.from);
    const { text = '', file = outer } = content ?? {};
    this.countText(text.length + name.length);
    this.expanding.add(name);
    this.file = file;
    const result = read(text);
    this.file = outer;
    this.expanding.delete(name);
    return result;
  }

  private countText(length: number): void {
    const { limits } = this.settings;
    this.expanded += length;
    if (this.expanded > limits.entityExpansion) throw limitError(limits, 'entityExpansion', 'This DTD', this.place());
  }

  private countDeclaration(): void {
    const { limits } = this.settings;
    if (++this.declared > limits.fields) throw limitError(limits, 'fields', 'The number of declarations', this.place());
  }

  private place(): Location {
    const { file, line = 1, column = 1 } = this.settings.start;
    return { file, ...endOfText(this.source.slice(0, this.offset), { line, column }) };
  }

  private error(reason: string): Error {
    return errors.error('XML_DTD_SYNTAX', reason, this.place());
  }
}
