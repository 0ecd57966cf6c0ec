import { limitError, quote, TransloomError } from '@transloom/stream-core';
import { endOfText, type TextPlace } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { QualifiedName } from '../tokens/name-table.js';
import { BARE_AMPERSAND } from '../tokens/syntax-messages.js';
import type { RawAttribute, TokenHandler } from '../tokens/token-handler.js';
import { type EntitySource, Tokenizer, type TokenizerParts } from '../tokens/tokenizer.js';
import type { Dtd } from './dtd.js';
import { parseDtd } from './parse-dtd.js';
import { characterOf, nestedTooDeep } from './references.js';

// Sample: ` order PUBLIC "-//Acme//Order" "order.dtd" [`
const DOCTYPE_HEAD = /^\s+[^\s["']+(?:\s+(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+("[^"]*"|'[^']*'))?\s*(\[|$)/;
const IN_REPLACEMENT = /&([^\s&;]+);|[&<\t\n\r]/g;
const REFERENCE = /&([^\s&;#]+);/g;
// A tag or an attribute takes far more memory than its few characters, so it counts for more against the limit.
const NODE_COST = 32;
// Each element may get this much in defaults without counting, so that a long, ordinary file stays within the limit.
const FREE_DEFAULTS = 512;

interface Defaults {
  values: [name: string, value: string][];
  size: number;
}

/** The entities and attribute defaults that a document declares in its DOCTYPE. Other files are never read. */
export class InternalSubset implements EntitySource {
  /** The DTD file that the DOCTYPE names. */
  systemId: string | undefined;
  dtd: Dtd | undefined;
  private readonly sizes = new Map<string, number | 'measuring'>();
  private readonly defaults = new Map<string, Defaults>();
  private readonly fragments: Tokenizer[] = [];
  private nesting = 0;
  private added = 0;
  /** Where the outermost reference stands. All that it expands to gets this place. */
  private place: TextPlace = { line: 1, column: 1 };

  constructor(private readonly parts: Omit<TokenizerParts, 'entities'>) {}

  declare(doctype: string, place: TextPlace): void {
    const [head, literal, bracket] = DOCTYPE_HEAD.exec(doctype) ?? [];
    if (head === undefined || (bracket && !doctype.trimEnd().endsWith(']'))) {
      throw errors.error(
        'XML_DTD_SYNTAX',
        'Expected a root name, then SYSTEM, PUBLIC or "[...]" in the DOCTYPE.',
        place,
      );
    }
    this.systemId = literal?.slice(1, -1);
    const start = endOfText(`<!DOCTYPE${head}`, place);
    const subset = bracket ? doctype.slice(head.length, doctype.lastIndexOf(']')) : '';
    this.dtd = parseDtd(subset, { limits: this.parts.limits, start });
  }

  expand(name: string, inAttribute: boolean, place: TextPlace): string {
    if (this.nesting === 0) {
      this.place = place;
      this.count(this.sizeOf(name, 0));
    }
    const text = this.textOf(name);
    if (inAttribute) return this.attributeValue(text);
    if (!/[<&]/.test(text)) return text;
    this.readMarkup(name, text);
    return '';
  }

  /** An element's attributes with the declared defaults, and with spaces collapsed where the declared type says so. */
  complete(element: QualifiedName, given: RawAttribute[] | undefined, place: TextPlace): RawAttribute[] | undefined {
    const declared = this.dtd?.attributes.get(element.name);
    if (!declared) return given;
    if (this.nesting === 0) this.place = place;
    const attributes = given ?? [];
    const present = new Set(attributes.map(({ name }) => name.name));
    const defaults = this.defaultsOf(element.name);
    this.count(Math.max(0, defaults.size - FREE_DEFAULTS));
    for (const [name, value] of defaults.values) {
      if (!present.has(name)) attributes.push({ name: this.parts.names.get(name), value, ...place });
    }
    for (const attribute of attributes) {
      if ((declared.get(attribute.name.name)?.type ?? 'CDATA') === 'CDATA') continue;
      attribute.value = attribute.value.replace(/ +/g, ' ').replace(/^ | $/g, '');
    }
    return attributes;
  }

  private defaultsOf(element: string): Defaults {
    let defaults = this.defaults.get(element);
    if (defaults) return defaults;
    this.defaults.set(element, (defaults = { values: [], size: 0 }));
    for (const [name, { defaultValue }] of this.dtd?.attributes.get(element) ?? []) {
      if (defaultValue === undefined) continue;
      this.count(this.referredSize(defaultValue, 0));
      const value = this.attributeValue(defaultValue);
      defaults.values.push([name, value]);
      defaults.size += NODE_COST + name.length + value.length;
    }
    return defaults;
  }

  private count(size: number): void {
    const { limits } = this.parts;
    this.added += size;
    if (this.added <= limits.entityExpansion) return;
    throw limitError(limits, 'entityExpansion', 'The text that the DOCTYPE adds', this.place);
  }

  /** Measured before anything is expanded, so that an entity bomb fails at once. */
  private sizeOf(name: string, depth: number): number {
    const known = this.sizes.get(name);
    if (known === 'measuring') throw this.error(`The entity ${quote(name)} refers to itself.`);
    if (known !== undefined) return known;
    if (depth >= this.parts.limits.entityDepth) throw this.error(nestedTooDeep(this.parts.limits));
    const text = this.dtd?.entities.get(name) ?? '';
    this.sizes.set(name, 'measuring');
    const tags = text.length - text.replaceAll('<', '').length;
    const size = text.length + tags * NODE_COST + this.referredSize(text, depth + 1);
    this.sizes.set(name, size);
    return size;
  }

  private referredSize(text: string, depth: number): number {
    let size = 0;
    for (const [, name = ''] of text.matchAll(REFERENCE)) if (!characterOf(name)) size += this.sizeOf(name, depth);
    return size;
  }

  private textOf(name: string): string {
    const text = this.dtd?.entities.get(name);
    if (text !== undefined) return text;
    throw this.error(
      this.dtd?.entities.has(name)
        ? `The entity ${quote(name)} stands for another file, which is never read. Put its text into the document.`
        : `The entity ${quote(name)} is not declared in this document. Declare it in the DOCTYPE, or write the ` +
            'character itself. Write an ampersand as "&amp;".',
    );
  }

  private attributeValue(text: string, depth = 0): string {
    if (depth > this.parts.limits.entityDepth) throw this.error(nestedTooDeep(this.parts.limits));
    return text.replace(IN_REPLACEMENT, (found, name?: string) => {
      if (name !== undefined) return characterOf(name) ?? this.attributeValue(this.textOf(name), depth + 1);
      if (found === '<') throw this.error('An entity in an attribute value cannot hold "<".');
      if (found === '&') throw this.error(BARE_AMPERSAND);
      return ' ';
    });
  }

  private readMarkup(name: string, text: string): void {
    if (this.nesting >= this.parts.limits.entityDepth) throw this.error(nestedTooDeep(this.parts.limits));
    const tokenizer = (this.fragments[this.nesting++] ??= new Tokenizer(
      { ...this.parts, entities: this, handler: this.relocated() },
      true,
    ));
    try {
      tokenizer.feed(text);
      tokenizer.finish();
    } catch (error) {
      if (!(error instanceof TransloomError) || error.code !== 'XML_SYNTAX') throw error;
      throw this.error(`The text of the entity ${quote(name)} is not well-formed XML.`);
    }
    this.nesting--;
  }

  private relocated(): TokenHandler {
    const { handler } = this.parts;
    return {
      start: (name, attributes) => handler.start(name, attributes, this.place.line, this.place.column),
      end: () => handler.end(),
      text: (text) => handler.text(text),
      comment: (text) => handler.comment(text, this.place.line, this.place.column),
      instruction: (target, body) => handler.instruction(target, body, this.place.line, this.place.column),
    };
  }

  private error(reason: string): Error {
    return errors.error('XML_ENTITY', reason, this.place);
  }
}
