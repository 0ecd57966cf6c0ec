import { type Charset, type Output, TextOutput } from '@transloom/stream-core';
import { codePointOf } from '@transloom/stream-core/internal';
import { commentText, splitComments } from '@transloom/syntax-xml';
import type { HtmlWriterOptions } from './options.js';
import { STYLE } from './style.js';

const REFERENCES = new Map(Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' }));
const FIRST_CONTROL_PICTURE = 0x2400;
const LONG_TEXT = 64 * 1024;

function escapeCharacter(character: string): string {
  if (character === '\n' || character === '\t') return character;
  const code = character.codePointAt(0) ?? 0;
  const reference = REFERENCES.get(character);
  if (reference !== undefined) return reference;
  // A browser would drop these, or show them as other characters.
  if (code < 0x20) return `&#${FIRST_CONTROL_PICTURE + code};`;
  if (/[\p{Cc}\p{Surrogate}]/u.test(character)) return `\\u${codePointOf(character)}`;
  return `&#${code};`;
}

/** The page around the data. All that is not our own markup goes through `text`. */
export class Page {
  private readonly output: TextOutput;
  private readonly unsafe: RegExp;

  constructor(
    private readonly bytes: Output,
    private readonly charset: Charset,
    private readonly options: HtmlWriterOptions,
  ) {
    this.output = new TextOutput(bytes, charset, () => ({}));
    this.unsafe = charset.name.startsWith('utf') ? /[&<>"\p{Cc}\p{Surrogate}]/gu : /[&<>"]|[^ -~]/gu;
  }

  markup(html: string): this {
    this.output.write(html);
    return this;
  }

  /** Writes a text that is safe between tags and in a quoted attribute. */
  text(text: string): this {
    if (text.length <= LONG_TEXT) return this.markup(text.replace(this.unsafe, escapeCharacter));
    // In slices, as bytes: escapes can make a long text several times longer than the heap has room for.
    for (const [slice] of text.matchAll(/[^]{1,4096}/gu)) {
      this.bytes.write(this.charset.encode(slice.replace(this.unsafe, escapeCharacter)) ?? '');
    }
    return this;
  }

  start(rootName: string): void {
    const { header, stylesheet, stylesheetType, title } = this.options;
    const isWide = /^utf-?(?:16|32)/.test(this.charset.name);
    this.markup(`${isWide ? '\uFEFF' : ''}<!DOCTYPE html>\n`).comments(header);
    this.markup('<html>\n<head>\n');
    if (!isWide) this.markup('<meta charset="').text(this.charset.name).markup('">\n');
    this.markup('<meta name="viewport" content="width=device-width, initial-scale=1">\n');
    this.markup('<title>')
      .text(title || rootName)
      .markup('</title>\n');
    if (stylesheet) {
      this.markup('<link rel="stylesheet" type="').text(stylesheetType || 'text/css');
      this.markup('" href="').text(stylesheet).markup('">\n');
    } else this.markup(`<style>${STYLE}</style>\n`);
    this.markup('</head>\n<body>\n<h1>')
      .text(title || rootName)
      .markup('</h1>\n');
  }

  end(): void {
    this.markup('</body>\n</html>\n').comments(this.options.footer);
  }

  private comments(option: string | undefined): void {
    for (const text of splitComments(option)) this.markup(`<!--${commentText(text)}-->\n`);
  }
}
