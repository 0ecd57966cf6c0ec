import { type Charset, type Location, quote } from '@transloom/stream-core';
import { codePointOf } from '@transloom/stream-core/internal';
import { CHARACTER_TARGET, escapeCharacter } from '@transloom/syntax-xml';
import { errors } from './errors.js';

const FORBIDDEN_SET = '\\0-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF';
// With the flag `u`, the range of surrogates matches only those that have no partner.
const FORBIDDEN = new RegExp(`[${FORBIDDEN_SET}\\uD800-\\uDFFF]`, 'u');
const FORBIDDEN_OR_ESCAPE = new RegExp(`${FORBIDDEN.source}|_(?=x[0-9A-F]{4})`, 'gu');
const REFERENCES = new Map(
  Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;' }),
);

type Patterns = Record<'mayNeedEscape' | 'inText' | 'inAttribute' | 'inCdata', RegExp>;

function patternsFor(isUnicode: boolean): Patterns {
  const doubtful = FORBIDDEN_SET + (isUnicode ? '\\uD800-\\uDFFF' : '\\x7F-\\u{10FFFF}');
  return {
    mayNeedEscape: new RegExp(`[&<>"\\0-\\x1F${isUnicode ? '\\uD800-\\uDFFF\\uFFFE\\uFFFF' : '\\x7F-\\uFFFF'}]`),
    inText: new RegExp(`[&<>\\r${doubtful}]`, 'gu'),
    inAttribute: new RegExp(`[&<>"\\t\\n\\r${doubtful}]`, 'gu'),
    inCdata: new RegExp(`[\\r${doubtful}]`, 'gu'),
  };
}

const [FOR_UNICODE, FOR_OTHERS] = [patternsFor(true), patternsFor(false)];

/** Makes values safe to stand in XML of one encoding. */
export class Escaper {
  private readonly patterns: Patterns;
  private readonly encodable = new Map<string, boolean>();

  constructor(
    private readonly charset: Charset,
    private readonly escapesControls: boolean,
    private readonly locate: () => Location,
  ) {
    this.patterns = charset.name.startsWith('utf') ? FOR_UNICODE : FOR_OTHERS;
  }

  /** Whether a value can stand anywhere as it is. */
  isPlain(value: string): boolean {
    return !this.patterns.mayNeedEscape.test(value);
  }

  text(text: string): string {
    return this.patterns.mayNeedEscape.test(text) ? text.replace(this.patterns.inText, this.replace) : text;
  }

  /** An attribute's value, or `undefined` if it holds a character that needs `withoutControls` first. */
  attribute(value: string): string | undefined {
    if (!this.patterns.mayNeedEscape.test(value)) return value;
    return FORBIDDEN.test(value) ? undefined : value.replace(this.patterns.inAttribute, this.replace);
  }

  /** An attribute's value with its control characters as `_xHHHH_`. */
  withoutControls(value: string): string {
    return value.replace(FORBIDDEN_OR_ESCAPE, (character) => {
      if (character !== '_') this.checkEscapable(character);
      return escapeCharacter(character);
    });
  }

  /** CDATA sections. What one cannot hold stands between two. */
  cdata(text: string): string {
    const inner = text.replaceAll(']]>', ']]]]><![CDATA[>').replace(this.patterns.inCdata, (character) => {
      const replacement = this.replace(character);
      return replacement === character ? character : `]]>${replacement}<![CDATA[`;
    });
    return `<![CDATA[${inner}]]>`;
  }

  /** Checks the text of a comment or an instruction, where nothing can be escaped. */
  verbatim(text: string): string {
    const forbidden = FORBIDDEN.exec(text)?.[0];
    if (forbidden !== undefined) throw this.cannotCarry(forbidden, 'Remove it.');
    return text;
  }

  private readonly replace = (character: string): string => {
    const reference = REFERENCES.get(character);
    if (reference !== undefined) return reference;
    if (!FORBIDDEN.test(character))
      return this.canEncode(character) ? character : `&#x${codePointOf(character).replace(/^0+/, '')};`;
    this.checkEscapable(character);
    return `<?${CHARACTER_TARGET} ${codePointOf(character)}?>`;
  };

  private canEncode(character: string): boolean {
    let known = this.encodable.get(character);
    if (known === undefined) this.encodable.set(character, (known = this.charset.encode(character) !== undefined));
    return known;
  }

  private checkEscapable(character: string): void {
    if (this.escapesControls) return;
    throw this.cannotCarry(character, 'Remove it, or set the output option "controlCharacters" to "escape".');
  }

  private cannotCarry(character: string, advice: string): Error {
    const reason = `XML cannot carry the character ${quote(character)} (U+${codePointOf(character)}).`;
    return errors.error('XML_BAD_CHARACTER', `${reason} ${advice}`, this.locate());
  }
}
